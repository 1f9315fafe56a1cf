import { stringify } from "../encoder.js";
import type { AnyNode } from "./kinds.js";
import { type ChildMapper, Node, type Step } from "./node.js";
import { Scalar } from "./scalar.js";

/**
 * A child as its parent stores it. Half of a tree is scalars that nobody asks for, and giving each an object would
 * double the garbage collector's work, so they stay primitives until then.
 */
export type Stored = AnyNode | boolean | number | bigint | string;

export function asNode(stored: Stored): AnyNode {
  return typeof stored === "object" ? stored : new Scalar(stored);
}

/** What lists and mappings share: children in order. */
export abstract class Collection extends Node {
  /** @internal An entry that was removed leaves a gap. */
  stored: (Stored | undefined)[];

  /** @internal */
  constructor(stored: (Stored | undefined)[]) {
    super();
    this.stored = stored;
  }

  /** @internal The child at an index of `stored`: the same node each time. */
  childAt(index: number): AnyNode | undefined {
    const stored = this.stored[index];
    if (stored === undefined) return stored;
    this.stored[index] = asNode(stored);
    return this.stored[index];
  }

  /** @internal */
  stepAt(index: number): Step {
    return index;
  }

  override mapChildren(map: ChildMapper): this {
    let result = this;
    for (let index = 0; index < this.stored.length; index++) {
      const child = this.childAt(index);
      const next = child && map(child, this.stepAt(index));
      if (next !== child && result === this) result = this.copy();
      if (result !== this) result.stored[index] = next;
    }
    return result;
  }

  /** @internal */
  override copy(): this {
    return Object.assign(super.copy(), { stored: [...this.stored] });
  }

  /** The node as YAML. */
  override toString(): string {
    return stringify(this);
  }
}
