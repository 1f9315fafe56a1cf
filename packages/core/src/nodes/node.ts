import { CoreError, describe, type HelmgenError } from "../errors.js";
import { PathStack } from "../tree/path-stack.js";
import { type Attributes, isModifier, MODIFIER, type Modifier } from "./attributes.js";
import { BRAND, isNode } from "./brand.js";
import type { AnyNode } from "./kinds.js";

/** A child's key or index. Children that add nothing to a path, such as the body of a branch, have none. */
export type Step = string | number | undefined;

/** Gives the node to put in a child's place: the child itself, to change nothing. */
export type ChildMapper = (child: AnyNode, step: Step) => AnyNode;

/** What all nodes share. Methods that change a node return it. */
export abstract class Node {
  /** Tells the kinds of node apart. */
  abstract get kind(): AnyNode["kind"];

  /** Everything that modifiers have set. */
  attributes: Attributes | undefined = undefined;

  /** The comment above the node, or `""`. */
  get comment(): string {
    return this.attributes?.comment ?? "";
  }

  /** The action that encloses the node, or `""`. */
  get block(): string {
    return this.attributes?.block ?? "";
  }

  /** Applies modifiers to this node. */
  set(...modifiers: readonly Modifier[]): this {
    for (const modifier of modifiers) {
      if (!isModifier(modifier)) {
        throw new CoreError(
          "INVALID_VALUE",
          `expected a modifier such as comment(), got ${describe(modifier)}`,
        );
      }
      this.attributes = { ...this.attributes, ...modifier[MODIFIER] };
    }
    return this;
  }

  /** The node that a chain of keys leads to, or `undefined` if a step is missing or not a mapping. */
  get(...names: readonly string[]): AnyNode | undefined {
    return names.length === 0 ? (this as Node as AnyNode) : undefined;
  }

  /** The items of a list. An error on other kinds. */
  values(): AnyNode[] {
    throw wrongKind(this, "values() reads a list");
  }

  /** Changes the value of a scalar. An error on other kinds. */
  setValue(_value: unknown): this {
    throw wrongKind(this, "setValue() changes a scalar; use replace() on the parent mapping for other kinds");
  }

  /** A deep copy, which can be changed without changing this node. */
  clone(): this {
    const stack = new PathStack();
    const visit: ChildMapper = (node, step) => {
      stack.enter(node, step);
      const mapped = node.mapChildren(visit);
      stack.leave();
      return mapped === node ? node.copy() : mapped;
    };
    return visit(this as Node as AnyNode, undefined) as Node as this;
  }

  /** A copy with each child replaced by what `map` gives for it, or this very node if no child changed. */
  mapChildren(_map: ChildMapper): this {
    return this;
  }

  /** @internal A shallow copy. */
  copy(): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this);
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal A program may load both the ESM and the CommonJS build, and each must know the other's nodes. */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: each subclass answers for its own kind
    return isNode(value) && (this === Node || value.kind === this.prototype.kind);
  }
}

function wrongKind(node: Node, rule: string): HelmgenError {
  const origin = node.attributes?.origin;
  return new CoreError("WRONG_KIND", `this is a ${node.kind} node, and ${rule}`, { origin });
}
