import { reference } from "../constructs/reference.js";
import { TemplateError } from "../errors.js";
import { toTerm } from "../model/convert.js";
import { call, literal, nextSerial } from "../model/make.js";
import type { Term } from "../model/terms.js";
import { isKeyed, isNumeric, listOf, type ValueType, withNullable } from "../model/types.js";
import type { Optional, Text } from "../typing/templated.js";
import { functionPattern } from "../values/patterns.js";
import { type HelmFunction, type Need, needOf } from "./entry.js";

export type NumberInput = Optional<number>;
export type ListInput = Optional<readonly unknown[]>;
export type MapInput = Optional<Readonly<Record<string, unknown>>> | object;
export type Pattern = RegExp | Text;

/** Go's functions give a nil slice for an empty list, which prints as null. */
export const listResult = (item: ValueType): ValueType => withNullable(listOf(item), true);

/** Turns the arguments that a user gives into Helm's. */
type Arrangement = (args: unknown[]) => readonly unknown[];

export const subjectLast: Arrangement = ([subject, ...others]) => [...others, subject];

const ENTRY = Symbol("entry");

/** A function of `fn`. A piped function takes its subject last, and any other its arguments as they are given. */
export function expose<F>(entry: HelmFunction, arrange?: Arrangement): F {
  const exposed = (...given: unknown[]): unknown => {
    // `items.map(fn.upper)` passes an index and the array too.
    const args = entry.variadic ? given : entry.takes.map((_, index) => given[index]);
    return invoke(entry, ...(arrange?.(args) ?? (entry.form === "piped" ? subjectLast(args) : args)));
  };
  return exposeAs(entry, () => exposed) as F;
}

/** A function of `fn` that is more than one call. */
export function exposeAs<F extends object>(entry: HelmFunction, make: (entry: HelmFunction) => F): F {
  return Object.assign(make(entry), { [ENTRY]: entry });
}

export function entryOf(exposed: unknown): HelmFunction | undefined {
  return (exposed as { [ENTRY]?: HelmFunction })[ENTRY];
}

/** The reference to a call, with its arguments checked. */
export function invoke<T>(entry: HelmFunction, ...args: readonly unknown[]): T {
  const terms = args.map((arg, index) => checked(arg, needOf(entry, index)));
  // This refuses what can never fit.
  entry.takesFor?.(terms);
  const term = call(entry, ...terms);
  return reference(entry.draws ? { ...term, draw: nextSerial() } : term);
}

type Check = readonly [expected: string, accepts: (type: ValueType) => boolean];

const A_NUMBER: Check = ["a number", (type) => isNumeric(type) || type.kind === "scalar"];
const A_LIST: Check = ["a list", (type) => type.kind === "list"];

const CHECKS: Partial<Record<Need, Check>> = {
  int: A_NUMBER,
  number: A_NUMBER,
  list: A_LIST,
  items: A_LIST,
  texts: A_LIST,
  ownTexts: A_LIST,
  comparable: A_LIST,
  map: ["a map", isKeyed],
};

/** The term for an argument, if it is what a function needs. */
export function checked(given: unknown, need: Need): Term {
  if (need === "pattern") return pattern(given);
  const term = toTerm(given);
  const { kind } = term.type;
  const [expected, accepts] = CHECKS[need] ?? [];
  if (!accepts || kind === "any" || kind === "never" || accepts(term.type)) return term;
  throw new TemplateError("WRONG_TYPE", `this function takes ${expected}, and was given the type ${kind}`);
}

function pattern(source: unknown): Term {
  if (source instanceof RegExp) return literal(functionPattern(source));
  const term = toTerm(source);
  return term.kind === "literal" ? literal(functionPattern(String(term.value ?? ""))) : term;
}
