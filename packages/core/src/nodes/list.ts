import { isModifier } from "./attributes.js";
import { Collection } from "./collection.js";
import { convert } from "./convert.js";
import type { AnyNode } from "./kinds.js";

/** Nodes in order, without names. */
export abstract class Sequence extends Collection {
  /** Appends values. If one is refused, none is added. */
  add(...values: readonly unknown[]): this {
    const added = values.map((value, index) => convert(value, this.stored.length + index));
    for (const item of added) this.stored.push(item);
    return this;
  }

  /** The nodes, in a new array. */
  override values(): AnyNode[] {
    return this.stored.map((_, index) => this.childAt(index) as AnyNode);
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
