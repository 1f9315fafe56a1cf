import type { Formula } from "../analysis/types.js";

/** Conditions that all hold on some way through the templates, outermost first. */
export type Route = readonly Formula[];

/** What happens in one file, or in a named template for one argument. Its conditions start at its top. */
export interface Body {
  text: Formula;
  readonly arms: { readonly arm: number; readonly conditions: readonly Formula[] }[];
  readonly stops: Stop[];
  readonly calls: { readonly body: Body; readonly conditions: readonly Formula[] }[];
}

/** A place where the render may end. */
export interface Stop {
  readonly conditions: readonly Formula[];
  /** The value that must be there, unless the author's `fail` or `required` ends the render. */
  readonly needs?: Formula;
}

export interface Variable {
  readonly name: string;
  readonly value: Formula;
}

/** Where the reading is, and how it got there. */
export interface Scope {
  readonly body: Body;
  readonly dot: Formula;
  /** The innermost last. Actions change this list. */
  readonly variables: Variable[];
  readonly conditions: readonly Formula[];
}

/** The scope of a block that runs when `conditions` hold. */
export function inside(outer: Scope, conditions: readonly Formula[], dot: Formula = outer.dot): Scope {
  const open = conditions.filter(({ kind }) => kind !== "constant");
  return { ...outer, dot, variables: [...outer.variables], conditions: [...outer.conditions, ...open] };
}

export function assign({ variables }: Scope, name: string, value: Formula): void {
  const index = variables.findLastIndex((variable) => variable.name === name);
  if (index >= 0) variables[index] = { name, value };
}
