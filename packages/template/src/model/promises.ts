import type { JsonSchema } from "../typing/schema.js";
import { alternatives, typeNames } from "../values/keywords.js";
import { hasRequiredKey } from "./marks.js";
import type { Fallback, Root, Term } from "./terms.js";

// What the chart's schema promises of a value beyond its type. Helm enforces it on the values alone: a named
// template's arguments are not checked, and a function may change what it is given.

function enforcedSchema(term: Term): JsonSchema | undefined {
  return valuesBehind(term) ? term.type.schema : undefined;
}

/** The values that a term is a part of, as they are. */
export function valuesBehind(term: Term): Root | undefined {
  if (term.kind === "variable") return term.source && valuesBehind(term.source.of);
  if (term.kind === "field") return valuesBehind(term.of);
  return term.kind === "root" && term.name === "Values" ? term : undefined;
}

export function isNeverNegative(term: Term): boolean {
  const least = term.kind === "literal" ? term.value : enforcedSchema(term)?.minimum;
  return typeof least === "number" && least >= 0;
}

/** Whether Go's own truth test is false only where a value is nil, or with `orBlank`, nil or `""`. */
export function isTrueWhenGiven(term: Term, orBlank = false): boolean {
  if (term.type.kind === "object") return hasRequiredKey(term.type);
  if (orBlank && term.type.kind === "string") return true;
  const schema = enforcedSchema(term);
  return schema !== undefined && excludesEmpty(schema, orBlank);
}

function excludesEmpty(schema: JsonSchema, orBlank: boolean): boolean {
  const constants = "const" in schema ? [schema.const] : schema.enum;
  if (constants)
    return constants.every(
      (value) => value === null || (orBlank && value === "") || (value && typeof value !== "object"),
    );
  const names = typeNames(schema);
  if (!names) return alternatives(schema)?.every((member) => excludesEmpty(member, orBlank)) ?? false;
  const { minimum = 0, exclusiveMinimum, minLength = 0 } = schema;
  return names.every((name) => {
    if (name === "string") return orBlank || Number(minLength) > 0;
    if (name === "integer" || name === "number")
      return minimum > 0 || (typeof exclusiveMinimum === "number" && exclusiveMinimum >= 0);
    return name === "null";
  });
}

/** Whether Helm's `default` gives what a fallback means. It also replaces `false`, `0` and what is empty. */
export function usesDefault({ value, other, test }: Fallback): boolean {
  if (isTrueWhenGiven(value, test === "set")) return true;
  const empty = { string: "", boolean: false, integer: 0, number: 0 }[value.type.kind as "string"];
  return other.kind === "literal" && other.value === empty;
}
