import type { JsonSchema } from "../typing/schema.js";

const HOLDS_ONE = [
  "items",
  "additionalItems",
  "additionalProperties",
  "contains",
  "propertyNames",
  "not",
  "if",
  "then",
  "else",
];
const HOLDS_LIST = ["items", "anyOf", "oneOf", "allOf"];
const HOLDS_MAP = ["properties", "patternProperties", "definitions", "$defs", "dependencies"];

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** `true` and `false` are schemas too, but say nothing of a value's form. */
export function asSchema(schema: unknown): JsonSchema {
  return isRecord(schema) ? schema : {};
}

/** A copy of a schema with `map` applied to each schema inside it, innermost first, and then to the whole. */
export function mapSchema(schema: JsonSchema, map: (schema: JsonSchema) => JsonSchema): JsonSchema {
  const inner = (value: unknown): unknown => (isRecord(value) ? mapSchema(value, map) : value);
  const result: Record<string, unknown> = { ...schema };
  for (const keyword of Object.keys(schema)) {
    const value = schema[keyword];
    if (typeof value !== "object") continue;
    if (Array.isArray(value) && HOLDS_LIST.includes(keyword)) result[keyword] = value.map(inner);
    else if (HOLDS_ONE.includes(keyword)) result[keyword] = inner(value);
    else if (isRecord(value) && HOLDS_MAP.includes(keyword)) result[keyword] = mapEntries(value, inner);
  }
  return map(result);
}

export function mapEntries<A, B>(
  record: Readonly<Record<string, A>>,
  map: (value: A, key: string) => B,
): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

export function alternatives(schema: JsonSchema): JsonSchema[] | undefined {
  return (schema.anyOf ?? schema.oneOf)?.map(asSchema);
}

export function typeNames({ type }: JsonSchema): readonly string[] | undefined {
  return typeof type === "string" ? [type] : type;
}

/** Whether null passes. A `$ref` or `allOf` counts as refusing it. */
export function admitsNull(schema: JsonSchema): boolean {
  return (
    (typeNames(schema)?.includes("null") ?? true) &&
    (schema.enum?.includes(null) ?? true) &&
    (!("const" in schema) || schema.const === null) &&
    (alternatives(schema)?.some(admitsNull) ?? true) &&
    !(schema.$ref || schema.allOf || schema.not)
  );
}

/** The schema, changed as little as will let null pass. Its `definitions` stay where `$ref` looks for them. */
export function orNull(schema: JsonSchema): JsonSchema {
  if (admitsNull(schema)) return schema;
  if (schema.$ref || schema.allOf || schema.oneOf || schema.not || "const" in schema) {
    const { description, default: preset, examples, definitions, $defs, ...rules } = schema;
    const anyOf = [rules, { type: "null" }];
    return defined({ description, default: preset, examples, definitions, $defs, anyOf });
  }
  const result: Record<string, unknown> = { ...schema };
  const names = typeNames(schema);
  if (names) result.type = [...new Set(names).add("null")];
  if (schema.enum) result.enum = [...new Set(schema.enum).add(null)];
  if (schema.anyOf) result.anyOf = [...schema.anyOf, { type: "null" }];
  return result;
}

/** Without the keywords whose value is `undefined`. */
export function defined(schema: Readonly<Record<PropertyKey, unknown>>): JsonSchema {
  // Deleting them from a copy would leave V8 with a slow dictionary.
  const keywords = Reflect.ownKeys(schema).filter((keyword) => schema[keyword] !== undefined);
  return Object.fromEntries(keywords.map((keyword) => [keyword, schema[keyword]]));
}
