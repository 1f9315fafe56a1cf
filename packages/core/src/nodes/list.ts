import { stringify } from "../encoder.js";
import { isModifier } from "./attributes.js";
import { convertChild } from "./convert.js";
import type { AnyNode } from "./kinds.js";
import { type ChildMapper, Node } from "./node.js";

/** Nodes in order, without names. */
export abstract class Sequence extends Node {
  /** @internal */
  items: AnyNode[];

  /** @internal */
  constructor(items: AnyNode[]) {
    super();
    this.items = items;
  }

  /** Appends values. If one is refused, none is added. */
  add(...values: readonly unknown[]): this {
    const added = values.map((value, index) => convertChild(value, this.items.length + index));
    for (const item of added) this.items.push(item);
    return this;
  }

  /** The nodes, in a new array. */
  override values(): AnyNode[] {
    return [...this.items];
  }

  override mapChildren(map: ChildMapper): this {
    let result = this;
    this.items.forEach((item, index) => {
      const next = map(item, index);
      if (next === item) return;
      if (result === this) result = this.copy();
      result.items[index] = next;
    });
    return result;
  }

  /** @internal */
  override copy(): this {
    return Object.assign(super.copy(), { items: [...this.items] });
  }

  /** The node as YAML. */
  override toString(): string {
    return stringify(this);
  }
}

/** A YAML list. Made by `list()`, or by `node()` from an array. */
export class List extends Sequence {
  get kind(): "list" {
    return "list";
  }
}

/** The documents of one file. Made by `documents()`. */
export class Documents extends Sequence {
  get kind(): "documents" {
    return "documents";
  }
}

/**
 * A list of the given values. Modifiers among them apply to the list.
 *
 * @example list(comment("Allowed ports"), 80, 443)
 */
export function list(...values: readonly unknown[]): List {
  return fill(new List([]), values);
}

/**
 * Several documents in one file, with `---` wherever one is needed.
 *
 * @example documents(service, node(job, block("range .Values.jobs")))
 */
export function documents(...values: readonly unknown[]): Documents {
  return fill(new Documents([]), values);
}

function fill<T extends Sequence>(sequence: T, values: readonly unknown[]): T {
  for (const value of values) {
    if (isModifier(value)) sequence.set(value);
    else sequence.add(value);
  }
  return sequence;
}
