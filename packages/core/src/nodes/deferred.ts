import type { Path } from "../location.js";
import type { Place } from "./kinds.js";
import { Node } from "./node.js";

/** The method by which another package's object becomes a node. */
export const toNode: unique symbol = Symbol.for("helmgen.toNode");

/** Where an object stands in the tree that is being written. */
export interface NodeContext {
  readonly path: Path;
  readonly place: Place;
  /** The actions that enclose it, outermost first. */
  readonly blocks: readonly string[];
  /** `false` where plain YAML is being written, in which no action would run. */
  readonly template: boolean;
}

/** An object that can stand in a tree. It is asked for its node once its place is known. */
export interface NodeSource {
  /** Returns anything that `node()` takes. */
  [toNode](context: NodeContext): unknown;
}

/** Holds a `NodeSource`, and the attributes set on it, until the tree is written. */
export class Deferred extends Node {
  readonly source: NodeSource;

  /** @internal */
  constructor(source: NodeSource) {
    super();
    this.source = source;
  }

  get kind(): "deferred" {
    return "deferred";
  }
}
