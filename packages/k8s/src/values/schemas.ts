import type { JsonSchema } from "@helmgen/template";

// An installer removes a key by setting it to null, so what a template can do without admits null.

/** A string. */
export const TEXT: JsonSchema = { type: ["string", "null"] };
/** A string that is neither null nor empty. */
export const FILLED: JsonSchema = { type: "string", minLength: 1 };
/** The types of all that is no list or map. */
export const SCALARS: readonly string[] = ["string", "number", "boolean", "null"];
/** A boolean. */
export const FLAG: JsonSchema = { type: ["boolean", "null"] };
/** A map of anything. */
export const OBJECT: JsonSchema = { type: ["object", "null"] };
/** A list of strings. */
export const STRINGS: JsonSchema = listOf({ type: "string" });
/** A list of maps. */
export const OBJECTS: JsonSchema = listOf({ type: "object" });
/** A port's number. */
export const PORT: JsonSchema = { type: "integer", minimum: 1, maximum: 65535 };

/** A whole number that fits the 32 bits which Kubernetes has for it. */
export function count(minimum: number): JsonSchema {
  return { type: ["integer", "null"], minimum, maximum: 2 ** 31 - 1 };
}

/** One of these strings. */
export function oneOf(...choices: readonly string[]): JsonSchema {
  return { enum: [...choices, null] };
}

/** A list of such items. */
export function listOf(items: JsonSchema): JsonSchema {
  return { type: ["array", "null"], items };
}

/** An object with no other keys than these. */
export function closed(properties: Record<string, JsonSchema>, ...required: readonly string[]): JsonSchema {
  return {
    type: "object",
    properties,
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

/** The schema, and null. */
export function nullable(schema: JsonSchema): JsonSchema {
  return { ...schema, type: [schema.type as string, "null"] };
}

/** A map that has these keys, and not as null. */
export function having(properties: Record<string, JsonSchema>): JsonSchema {
  const present = Object.entries(properties).map(([key, schema]) => [
    key,
    { not: { type: "null" }, ...schema },
  ]);
  return { required: Object.keys(properties), properties: Object.fromEntries(present) };
}

/** A map whose keys meet `condition` must meet `rules` too. */
export function where(condition: Record<string, JsonSchema>, rules: JsonSchema): JsonSchema {
  // biome-ignore lint/suspicious/noThenProperty: JSON Schema's keyword
  return { if: { type: "object", ...having(condition) }, then: rules };
}
