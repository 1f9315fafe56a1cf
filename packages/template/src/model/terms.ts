import type { AnyNode, Attributes, Origin, Scalar, ScalarValue } from "@helmgen/core";
import type { HelmFunction } from "../functions/entry.js";
import type { ValueType } from "./types.js";

/**
 * The tree that expressions are made of. Terms never change, and a path into a value is the same term each time it
 * is taken, so what a condition shows about a term holds wherever that term appears below it.
 */
export type Term =
  | Literal
  | Root
  | Variable
  | Field
  | Call
  | Pipeline
  | Parsed
  | Logic
  | Comparison
  | NilTest
  | Concat
  | MappingTerm
  | ListTerm
  | SpreadTerm
  | Merge
  | Choice
  | Fallback
  | Tpl
  | Loop
  | Reduce
  | Binding
  | Statement
  | Include
  | Override
  | Annotated
  | Native;

interface Base<Kind extends string> {
  readonly kind: Kind;
  readonly type: ValueType;
  /** Where a structure or its control flow was written. It serves reports alone, and never changes the code. */
  origin?: Origin | undefined;
  /** Its maker knows that it gives a member wherever it stands, though no condition shows that. */
  readonly neverEmpty?: true;
}

export interface Literal extends Base<"literal"> {
  readonly value: ScalarValue;
}

/** One of Helm's objects, such as `Values`; with the name `""`, the context that holds them all. */
export interface Root extends Base<"root"> {
  readonly name: string;
  /** For values: one that is absent is printed as null. */
  readonly printNull?: boolean;
}

/** A loop's item or key, a bound value, or a named template's parameter. */
export interface Variable extends Base<"variable"> {
  readonly hint: string;
  /** What it is, for the error when it is used out of reach. */
  readonly role: string;
  /** It holds a Go integer. Those from a values file are floats. */
  readonly exact?: boolean;
  /** For a loop's item or a bound value: where that comes from. `key` is the loop's. */
  readonly source?: { readonly of: Term; readonly key?: Variable };
  /** For a loop's item: when the loop's body was started. */
  readonly serial?: number;
}

export interface Field extends Base<"field"> {
  readonly of: Term;
  readonly key: string | number;
  /** Whether it can be nil even when `of` is not. */
  readonly optional: boolean;
  /** The key has a default, which simplifying spells out. */
  readonly defaulted?: true;
}

export interface Call extends Base<"call"> {
  readonly callee: HelmFunction;
  readonly args: readonly Term[];
  /** The chart's template file that it renders. */
  readonly file?: string;
  /** When it was made, if it gives something new each time Helm runs it. */
  readonly draw?: number;
}

/** Template code that the user wrote, around terms. */
export interface Pipeline extends Base<"pipeline"> {
  readonly source: readonly string[];
  readonly holes: readonly Term[];
  /** It is printed with no guard, though it may be nil. */
  readonly printsNull?: true;
}

/** The data that a piece of YAML text means. */
export interface Parsed extends Base<"parsed"> {
  readonly text: Term;
  /**
   * How the text itself can stand for the data. `toYaml`: it comes from there, so it is never blank or indented.
   * `line` and `block`: the user asked for it to be printed, on the line of its key or below it.
   */
  readonly printed?: "toYaml" | "line" | "block";
  /** The text is the lines of a block scalar, which starts with this and is printed in place. */
  readonly header?: string;
}

export interface Logic extends Base<"logic"> {
  readonly operator: "not" | "and" | "or";
  readonly operands: readonly Term[];
}

export interface Comparison extends Base<"comparison"> {
  readonly operator: "eq" | "ne" | "lt" | "le" | "gt" | "ge";
  readonly left: Term;
  readonly right: Term;
}

/**
 * `present`: not nil. `set`: nor `""`. `filled`: nor an empty list or map; simplifying spells this one out.
 * `nonEmpty`: true to Go itself, for which a null is an entry too.
 */
export interface NilTest extends Base<"nilTest"> {
  readonly test: "present" | "set" | "filled" | "nonEmpty";
  readonly of: Term;
}

export interface Concat extends Base<"concat"> {
  readonly parts: readonly Term[];
  /** It came from `lines()`, so each of its lines is already ended. */
  readonly lines?: boolean;
}

/** An entry, or, without a key, something whose entries stand in its place. */
export interface Member {
  readonly key: string | Term | Scalar | undefined;
  readonly value: Term;
  /** One term can stand in many places, so the place's origin is kept beside it. */
  readonly origin?: Origin | undefined;
}

export interface MappingTerm extends Base<"mapping"> {
  readonly members: readonly Member[];
}

export interface ListTerm extends Base<"list"> {
  readonly items: readonly Term[];
  readonly origins?: readonly (Origin | undefined)[];
}

/** The items of a list, among those of another. */
export interface SpreadTerm extends Base<"spread"> {
  readonly of: Term;
}

export interface Merge extends Base<"merge"> {
  readonly parts: readonly Term[];
}

export interface Choice extends Base<"choice"> {
  readonly condition: Term;
  readonly body: Term;
  readonly otherwise: Term | undefined;
  /** The body is about the condition's own value, so Go's `with` suits it. */
  readonly focused: boolean;
}

/** `value` where it passes `test`, and `other` elsewhere. */
export interface Fallback extends Base<"fallback"> {
  readonly value: Term;
  readonly other: Term;
  readonly test: "present" | "set";
}

/** `of`, with the actions in each of its strings and keys rendered. */
export interface Tpl extends Base<"tpl"> {
  readonly of: Term;
}

export interface Loop extends Base<"loop"> {
  readonly over: Term;
  readonly item: Variable;
  /** The same variable as `item` when `over` is a count. */
  readonly key: Variable;
  readonly body: Term;
}

/** The last value of `result`, which starts as `initial`. The body of `steps` assigns the next. */
export interface Reduce extends Base<"reduce"> {
  readonly result: Variable;
  readonly initial: Term;
  readonly steps: Loop;
}

export interface Binding extends Base<"binding"> {
  readonly variable: Variable;
  readonly value: Term;
  readonly body: Term;
}

/** Assigns `value` to a variable, or, without one, fails with `value` as the message. */
export interface Statement extends Base<"statement"> {
  readonly variable: Variable | undefined;
  readonly value: Term;
}

export interface NamedTemplate {
  readonly name: string;
  readonly parameters: ReadonlyMap<string, Variable>;
  readonly body: Term;
  readonly description?: string | undefined;
  /** Its name does not start with the chart's. */
  readonly unprefixed?: boolean;
  /** A parent chart may replace the body, so nothing but its kind can be relied on. */
  readonly overridable?: boolean;
  /** Helm works the body out once for a render. */
  readonly once?: boolean;
  /** The template that this one is made from, for other arguments or another use. */
  readonly original?: NamedTemplate;
  /** The defaults of the parameters that cannot be null. */
  readonly defaults?: ReadonlyMap<string, Term>;
  /** The template whose calls it must serve, as the body of an `override()` does. */
  readonly replaces?: NamedTemplate | undefined;
  /** The compiler made it for a part of another template, and `name` is only a hint. */
  readonly isPart?: boolean;
}

export interface Include extends Base<"include"> {
  readonly template: NamedTemplate;
  readonly args: ReadonlyMap<string, Term>;
  /** As that of a call. */
  readonly draw?: number;
}

/** A new body for a subchart's named template. */
export interface Override extends Base<"override"> {
  readonly name: string;
  readonly body: Term;
}

/** A term with the comment, block or other attributes of the core node that held it. */
export interface Annotated extends Base<"annotated"> {
  readonly body: Term;
  readonly attributes: Attributes;
}

/** A core node that is no plain data, such as `raw()`. `children` are the terms for its own, in order. */
export interface Native extends Base<"native"> {
  readonly node: AnyNode;
  readonly children: readonly Term[];
}

/** What a condition has shown about a term: it is not nil, and with that perhaps a string, or true to Go. */
export type Fact = "present" | "string" | "truthy";
