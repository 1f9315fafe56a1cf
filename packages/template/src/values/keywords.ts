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
  for (const [keyword, value] of Object.entries(schema)) {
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
  const { description, default: preset, examples, definitions, $defs, ...rules } = schema;
  if (rules.$ref || rules.allOf || rules.oneOf || rules.not || "const" in rules) {
    return defined({
      description,
      default: preset,
      examples,
      definitions,
      $defs,
      anyOf: [rules, { type: "null" }],
    });
  }
  const names = typeNames(schema);
  return defined({
    ...schema,
    type: names && [...new Set([...names, "null"])],
    enum: schema.enum && [...new Set([...schema.enum, null])],
    anyOf: schema.anyOf && [...schema.anyOf, { type: "null" }],
  });
}

/** Without the keywords whose value is `undefined`. */
export function defined(schema: Readonly<Record<PropertyKey, unknown>>): JsonSchema {
  // Deleting them from a copy would leave V8 with a slow dictionary.
  const keywords = Reflect.ownKeys(schema).filter((keyword) => schema[keyword] !== undefined);
  return Object.fromEntries(keywords.map((keyword) => [keyword, schema[keyword]]));
}
