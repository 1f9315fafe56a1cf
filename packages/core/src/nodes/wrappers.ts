import { expectText, type Modifier } from "./attributes.js";
import { node } from "./convert.js";
import type { AnyNode } from "./kinds.js";
import { type ChildMapper, Node } from "./node.js";

/** A node around one other node. */
export abstract class Wrapper extends Node {
  readonly body: AnyNode;

  /** @internal */
  constructor(body: AnyNode) {
    super();
    this.body = body;
  }

  override mapChildren(map: ChildMapper): this {
    const body = map(this.body, undefined);
    return body === this.body ? this : Object.assign(this.copy(), { body });
  }
}

/** Items that stand in the list around them. Made by `spread()`. */
export class Spread extends Wrapper {
  get kind(): "spread" {
    return "spread";
  }
}

/** A named template. Made by `definition()`. */
export class Definition extends Wrapper {
  readonly name: string;

  /** @internal */
  constructor(name: string, body: AnyNode) {
    super(body);
    this.name = name;
  }

  get kind(): "definition" {
    return "definition";
  }
}

/**
 * Puts the items of a list into the list around it, so that one block can enclose them all.
 *
 * @example list("serve", spread(["--log", "debug"], block("if .Values.debug")))
 */
export function spread(items: unknown, ...modifiers: readonly Modifier[]): Spread {
  return new Spread(node(items)).set(...modifiers);
}

/**
 * A named template: Go's `define`. It stands where a document can, and its comment is a template comment.
 *
 * @example definition("web.labels", { app: "web" }, comment("Labels of every resource."))
 */
export function definition(name: string, body: unknown, ...modifiers: readonly Modifier[]): Definition {
  return new Definition(expectText(name, "a definition's name"), node(body)).set(...modifiers);
}
