import { comment, expectAction, type Modifier } from "./attributes.js";
import { Node } from "./node.js";

/** A line that holds no data. Made by `statement()`, `note()`, `templateNote()` and `blank()`. */
export class Aside extends Node {
  readonly form: "statement" | "note" | "templateNote" | "blank";
  /** The action of a statement. The text of a note is its `comment`. */
  readonly action: string;

  /** @internal */
  constructor(form: Aside["form"], action = "") {
    super();
    this.form = form;
    this.action = action;
  }

  get kind(): "aside" {
    return "aside";
  }
}

/**
 * An action that prints nothing.
 *
 * @example statement('fail "replicas must be positive"', block("if lt (int .Values.replicas) 1"))
 */
export function statement(action: string, ...modifiers: readonly Modifier[]): Aside {
  return new Aside("statement", expectAction(action, /\S/, "statement takes an action")).set(...modifiers);
}

/** A comment that stands free, and belongs to no entry or item. */
export function note(text: string, ...modifiers: readonly Modifier[]): Aside {
  return new Aside("note").set(comment(text), ...modifiers);
}

/** A comment for readers of the template, which Helm leaves out of its output. */
export function templateNote(text: string, ...modifiers: readonly Modifier[]): Aside {
  return new Aside("templateNote").set(comment(text), ...modifiers);
}

/** An empty line. */
export function blank(): Aside {
  return new Aside("blank");
}
