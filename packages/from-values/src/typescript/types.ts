import type { Data } from "../data.js";
import { isEnumerated } from "../schema/enumerated.js";
import { type JsonSchema, type TypeName, typeOf } from "../schema/json-schema.js";
import { type Code, type Member, object } from "./code.js";
import { string } from "./literals.js";

/** The name that a module gives to data of any form. Only `any` fits every field of a typed resource. */
export const OPEN = "Open";

/** The names that generated code has used, which its module must import or declare. */
export type Uses = Set<"yaml" | typeof OPEN>;

const TYPES: Readonly<Record<Exclude<TypeName, "null">, string>> = {
  array: `${OPEN}[]`,
  boolean: "boolean",
  integer: "number",
  number: "number",
  object: `Record<string, ${OPEN}>`,
  string: "string",
};

/**
 * The type of a value that has no properties of its own. It is that of the default, and not all that the schema
 * admits, so that a port fits where a number must go.
 */
export function leafType(
  { default: value = null, type = [], enum: choices = [] }: JsonSchema,
  key: string,
  uses: Uses,
): string {
  const literals = choices.filter((choice) => choice !== null).map(literalType);
  const names = (value === null ? [type].flat() : [typeOf(value)]).filter((name) => name !== "null");
  const stringsAreOpen = isEnumerated(key) || (value === "" && [type].flat().includes("boolean"));
  const general = (Array.isArray(value) ? [`${itemType(value)}[]`] : names.map((name) => TYPES[name])).map(
    (text) => (stringsAreOpen ? text.replace(/^string/, OPEN) : text),
  );
  const types = literals.length > 0 ? literals : general;
  const text = types.length === 0 ? OPEN : [...types, ...(value === null ? ["undefined"] : [])].join(" | ");
  if (literals.length === 0 && text.includes(OPEN)) uses.add(OPEN);
  return text;
}

function literalType(value: Data): string {
  return typeof value === "string" && !value.includes("\n") ? string(value) : JSON.stringify(value);
}

/** Scalars show what a list holds. Objects show only some of the keys that its items may have. */
function itemType(items: readonly Data[]): string {
  const [type = OPEN, other] = new Set(items.map((item) => (typeof item === "object" ? OPEN : typeof item)));
  return other === undefined ? type : OPEN;
}

/** The type of a value, with a description for each of its properties. */
export function typeOfValue(schema: JsonSchema, key: string, uses: Uses): Code {
  if (!schema.properties) return leafType(schema, key, uses);
  const members = Object.entries(schema.properties).map(([name, property]) => ({
    name,
    doc: property.description,
    value: typeOfValue(property, name, uses),
  }));
  return object(members, ";");
}

/** What the defaults alone do not tell an editor: the keys that have a description, or another type than their default. */
export function hintsOf({ properties = {} }: JsonSchema, uses: Uses): Member[] {
  return Object.entries(properties).flatMap(([name, property]): Member[] => {
    const doc = property.description;
    if (property.properties) {
      const inner = hintsOf(property, uses);
      if (inner.length > 0) return [{ name, doc, brief: true, value: object(inner, ";") }];
      return doc ? [{ name, doc, brief: true, value: "object" }] : [];
    }
    const type = leafType(property, name, new Set());
    if (!doc && type === plainType(property.default ?? null, name)) return [];
    return [{ name, doc, brief: true, value: leafType(property, name, uses) }];
  });
}

/** The type that `inferred()` gives a default that has no hint. */
function plainType(value: Data, key: string): string {
  return value === "" ? OPEN : leafType({ default: value }, key, new Set());
}
