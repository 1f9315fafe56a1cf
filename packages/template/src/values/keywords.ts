import type { JsonSchema } from "../typing/schema.js";
import { resolve } from "./pointers.js";

/** Whether a value is an object and no array. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** `true` and `false` are schemas too, but say nothing of a value's form. */
export function asSchema(schema: unknown): JsonSchema {
  return isRecord(schema) ? schema : {};
}

/** A record with the same keys, and each value mapped. */
export function mapEntries<A, B>(
  record: Readonly<Record<string, A>>,
  map: (value: A, key: string) => B,
): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

/** The members of a union. */
export function alternatives(schema: JsonSchema): JsonSchema[] | undefined {
  return (schema.anyOf ?? schema.oneOf)?.map(asSchema);
}

/** A schema's `type`, as a list. */
export function typeNames({ type }: JsonSchema): readonly string[] | undefined {
  return typeof type === "string" ? [type] : type;
}

/** Whether null passes. Without the `document` to look it up in, a `$ref` counts as refusing it. */
export function admitsNull(
  source: unknown,
  document?: JsonSchema,
  followed: readonly string[] = [],
): boolean {
  if (!isRecord(source)) return source !== false;
  const schema: JsonSchema = source;
  const { $ref, anyOf, oneOf, allOf } = schema;
  if ($ref) {
    const target = document && !followed.includes($ref) && resolve($ref, document);
    return admitsNull(target ?? false, document, [...followed, $ref]);
  }
  const admits = (part: unknown): boolean => admitsNull(part, document, followed);
  return (
    (typeNames(schema)?.includes("null") ?? true) &&
    (schema.enum?.includes(null) ?? true) &&
    (!("const" in schema) || schema.const === null) &&
    (anyOf?.some(admits) ?? true) &&
    (allOf?.every(admits) ?? true) &&
    (!oneOf || oneOf.filter(admits).length === 1) &&
    (schema.not === undefined || !admits(schema.not)) &&
    (schema.if === undefined || admits(admits(schema.if) ? schema.then : schema.else))
  );
}

/** The schema, changed as little as will let null pass. Its `definitions` stay where `$ref` looks for them. */
export function orNull(schema: JsonSchema): JsonSchema {
  if (admitsNull(schema)) return schema;
  const widened: Record<string, unknown> = { ...schema };
  const names = typeNames(schema);
  if (names) widened.type = [...new Set(names).add("null")];
  if (schema.enum) widened.enum = [...new Set(schema.enum).add(null)];
  if (schema.anyOf) widened.anyOf = [...schema.anyOf, { type: "null" }];
  if (admitsNull(widened)) return widened;

  const { description, default: preset, examples, definitions, $defs, ...rules } = schema;
  return defined({
    description,
    default: preset,
    examples,
    definitions,
    $defs,
    anyOf: [rules, { type: "null" }],
  });
}

/** Without the keywords whose value is `undefined`. */
export function defined(schema: Readonly<Record<PropertyKey, unknown>>): JsonSchema {
  // Deleting them from a copy would leave V8 with a slow dictionary.
  const keywords = Reflect.ownKeys(schema).filter((keyword) => schema[keyword] !== undefined);
  return Object.fromEntries(keywords.map((keyword) => [keyword, schema[keyword]]));
}

/** Whether a schema is of a list or an open map that may be empty, so that null can stand for that. */
export function mayBeEmptied(schema: JsonSchema): boolean {
  const name = typeNames(schema)?.[0];
  if (name === "array") return !schema.minItems && !Array.isArray(schema.items);
  return name === "object" && !schema.properties && !schema.minProperties && !schema.required?.length;
}
