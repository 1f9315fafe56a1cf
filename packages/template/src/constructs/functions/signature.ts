import { HelmgenError } from "@helmgen/core";
import { toTerm } from "../../model/convert.js";
import { argument, call, type Traits } from "../../model/make.js";
import type { Argument, Need } from "../../model/terms.js";
import {
  contentOf,
  isKeyed,
  isNumeric,
  listOf,
  STRING,
  type ValueType,
  withNullable,
} from "../../model/types.js";
import type { Optional, Text } from "../../typing/templated.js";
import { checkPattern } from "../../values/patterns.js";
import { reference } from "../reference.js";

export type NumberInput = Optional<number>;
export type ListInput = Optional<readonly unknown[]>;
export type MapInput = Optional<Readonly<Record<string, unknown>>> | object;
export type Pattern = RegExp | Text;

/** Go's functions give a nil slice for an empty list, which prints as null. */
export const listResult = (item: ValueType): ValueType => withNullable(listOf(item), true);
export const STRINGS: ValueType = listResult(STRING);

/** `name a b` */
export function direct<T>(name: string, type: ValueType, args: readonly Argument[], traits?: Traits): T {
  return reference(call(name, type, args, { exact: true, ...traits }));
}

/** `b | name a` */
export function piped<T>(name: string, type: ValueType, args: readonly Argument[], traits?: Traits): T {
  return direct(name, type, args, { ...traits, piped: true });
}

export const FALLIBLE: Traits = { fallible: true };

/** For a function that hands back part of its input, whose integers may be floats. */
export const PASSES: Traits = { exact: false };

function checked(
  need: Need,
  expected: string,
  accepts: (type: ValueType) => boolean,
): (value: unknown) => Argument {
  return (value) => {
    const term = toTerm(value);
    const { kind } = term.type;
    if (kind === "any" || kind === "never" || accepts(term.type)) return argument(need, term);
    throw new HelmgenError("WRONG_TYPE", `this function takes ${expected}, and was given the type ${kind}`);
  };
}

const mayBeNumber = (type: ValueType): boolean => isNumeric(type) || type.kind === "scalar";

export const text = (value: unknown): Argument => argument("text", toTerm(value));
export const value = (given: unknown): Argument => argument("value", toTerm(given));
export const data = (given: unknown): Argument => argument("data", toTerm(given));
export const int = checked("int", "a number", mayBeNumber);
export const number = checked("value", "a number", mayBeNumber);
export const list = checked("list", "a list", (type) => type.kind === "list");
export const map = checked("map", "a map", isKeyed);

export function content({ term }: Argument): ValueType {
  return contentOf(term.type);
}

/** A regular expression, checked now if it is a constant. */
export function pattern(source: Pattern): Argument {
  const flags = source instanceof RegExp ? source.flags.replace(/[^ims]/g, "") : "";
  const result = text(source instanceof RegExp ? (flags && `(?${flags})`) + source.source : source);
  if (result.term.kind === "literal") checkPattern(String(result.term.value));
  return result;
}
