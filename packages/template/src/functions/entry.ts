import type { Fact, Term } from "../model/terms.js";
import type { ValueType } from "../model/types.js";

/**
 * What a Go function needs of an argument. The check when the chart is built, and the conversions and nil guards in
 * the template, follow from it.
 */
export type Need =
  /** A string. Nil gives `""`, and a number its digits. */
  | "text"
  /** A regular expression, which is checked if it is a constant. */
  | "pattern"
  /** A Go `int`. */
  | "int"
  /** A number of any Go type. */
  | "number"
  /** A Go `int64`. */
  | "integer"
  | "float"
  | "bool"
  /** A list, or an empty one for nil. */
  | "list"
  /** A list that is no Go slice of strings, as `splitList` gives. */
  | "items"
  /** A list whose items Go prints as `str` does. */
  | "texts"
  /** The same, in a copy that may be changed. */
  | "ownTexts"
  /** A list whose numbers are all floats, so that they can be compared. */
  | "comparable"
  /** A map, or an empty one for nil. */
  | "map"
  /** A copy of a map, without its null entries at any depth. */
  | "withoutNulls"
  /** A list, a map or a text. */
  | "sized"
  /** Anything. A list or map that is nil becomes an empty one. */
  | "value"
  /** Anything, with all its numbers as floats. */
  | "data"
  /** A scalar as text, and a list or map as it is. */
  | "printable"
  /** An operand of `printf` whose verb is not known. */
  | "format"
  /** Anything, unchanged. */
  | "asIs";

/** All that helmgen knows of one of Helm's functions. Arguments are in Helm's order throughout. */
export interface HelmFunction {
  readonly name: string;
  /** One for each argument. */
  readonly takes: readonly Need[];
  /** It takes any number of its last argument. */
  readonly variadic?: boolean;
  readonly gives: ValueType | ((...args: [ValueType, ...ValueType[]]) => ValueType);
  /** `piped` is written `last | name first`, and `method` is written `first.Name last`. */
  readonly form?: "piped" | "method";
  /** It can stop the render, so it must not run in a branch that is not taken. */
  readonly fallible?: boolean;
  /** For an empty list it gives a nil slice, which is a list to Go's tests and null in print. */
  readonly givesNilSlice?: boolean;
  /** The string that it gives may hold bytes that are no UTF-8. */
  readonly givesBytes?: boolean;
  /** It tells an integer from a float, at any depth of its arguments. */
  readonly seesGoTypes?: boolean;
  /** An integer that it gives is a Go integer. Those from a values file are floats. */
  readonly exact?: boolean;
  /** The function to call in its place unless all arguments are integers. */
  readonly fractional?: HelmFunction;
  /** It gives something new each time, and this is a name for a variable that holds it. */
  readonly draws?: string;
  /** It takes its arguments whole, to `compare` or to `print` them, and must not see a null under a declared key. */
  readonly takesWhole?: "compare" | "print";
  /** It merges copies of maps, and the default of a later one's field replaces an earlier entry. */
  readonly defaultsWin?: boolean;
  /** It gives a copy that its user changes, so each use needs one of its own. */
  readonly copies?: boolean;
  /** In place of `takes`, where a constant argument says what the others must be. */
  readonly takesFor?: (args: readonly Term[]) => readonly Need[] | undefined;
  /** What to work out in place of a call for whose arguments Helm's own function is wrong. */
  readonly mend?: (...args: [Term, ...Term[]]) => Term | undefined;
  /** The same, where that may take a named template, which a tree without a chart may have no file for. */
  readonly mendInChart?: HelmFunction["mend"];
  /** What a call that is true shows of a term. */
  readonly proves?: (...args: readonly Term[]) => readonly [Term | undefined, Fact] | undefined;
  /** What it hands on unchanged from its arguments. */
  readonly passes?: Passing;
  /** For the search for values in `@helmgen/testing`. */
  readonly search?: Search;
}

/** The arguments from `start` up to `end` reach the result: as a `whole`, as some `members` of it, or by one `member`. */
export interface Passing {
  readonly as: "whole" | "members" | "member";
  readonly start: number;
  readonly end?: number;
  /** Which items it keeps depends on what they hold. */
  readonly compares?: boolean;
}

/** What the search for values may assume of a function. Helm has the last word on what those values reach. */
export interface Search {
  /** The function in JavaScript, as far as a search needs it. Nil is `undefined`. */
  readonly model?: Model;
  /** The search tries every value that makes a difference to it, so to find none shows that there is none. */
  readonly exhaustive?: boolean;
  /** How its other arguments hint at a value for which it turns: they are all of it, a part, a pattern or versions. */
  readonly hints?: "whole" | "part" | "pattern" | "version";
  /** It takes any text, however awkward. */
  readonly takesAnyText?: boolean;
  /** What comes out says nothing of what went in. */
  readonly encodes?: boolean;
  /** It reads a meaning into its input, and this is an input that has one. */
  readonly sample?: string | number;
}

/** A function on plain data. It gives `undefined` for nil. */
export type Model = (args: readonly unknown[], tools: ModelTools) => unknown;

/** What models need and this package should not carry. */
export interface ModelTools {
  /** The result of what only Helm can work out. */
  readonly unknown: symbol;
  equal(a: unknown, b: unknown): boolean;
  /** `undefined` if JavaScript cannot read the pattern. */
  regExp(pattern: string): RegExp | undefined;
  /** `undefined` if `version` is none. */
  meets(version: string, constraint: string): boolean | undefined;
}

export function needOf({ takes }: HelmFunction, index: number): Need {
  return takes[index] ?? takes.at(-1) ?? "value";
}

/** Whether Go stops the render if an argument is a number or the like. */
export function needsCollection(need: Need): boolean {
  return ["list", "items", "texts", "ownTexts", "comparable", "map", "withoutNulls", "sized"].includes(need);
}
