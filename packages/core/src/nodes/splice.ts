import { expectAction, type Modifier } from "./attributes.js";
import { Node } from "./node.js";

/** YAML that a pipeline produces. Made by `splice()`. */
export class Splice extends Node {
  readonly pipeline: string;

  /** @internal */
  constructor(pipeline: string) {
    super();
    this.pipeline = pipeline;
  }

  get kind(): "splice" {
    return "splice";
  }
}

/**
 * The YAML that a pipeline produces, indented to its place: a key's value, items of a list, or entries of a mapping.
 *
 * @example mapping({ resources: splice("toYaml .Values.resources") })
 */
export function splice(pipeline: string, ...modifiers: readonly Modifier[]): Splice {
  return new Splice(expectAction(pipeline, /\S/, "splice takes a pipeline")).set(...modifiers);
}
