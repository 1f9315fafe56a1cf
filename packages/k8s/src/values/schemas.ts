import { type JsonSchema, type Leaf, leaf } from "@helmgen/template";

// An installer removes a key by setting it to null, so what a template can do without admits null.

export const TEXT: JsonSchema = { type: ["string", "null"] };
export const FLAG: JsonSchema = { type: ["boolean", "null"] };
export const OBJECT: JsonSchema = { type: ["object", "null"] };
export const STRING_MAP: JsonSchema = { ...OBJECT, additionalProperties: TEXT };
export const STRINGS: JsonSchema = listOf({ type: "string" });
export const OBJECTS: JsonSchema = listOf({ type: "object" });
export const PORT: JsonSchema = { type: "integer", minimum: 1, maximum: 65535 };

export function count(minimum: number): JsonSchema {
  return { type: ["integer", "null"], minimum };
}

export function oneOf(...choices: readonly string[]): JsonSchema {
  return { enum: [...choices, null] };
}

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

export function nullable(schema: JsonSchema): JsonSchema {
  return { ...schema, type: [schema.type as string, "null"] };
}

/** A value that may be absent. Without a `preset`, values.yaml has it as a line to uncomment. */
export function optional<T>(
  description: string,
  schema: JsonSchema,
  preset: T | undefined,
): Leaf<T | undefined> {
  return leaf<T>({ description, ...schema, ...(preset !== undefined && { default: preset }) });
}

/** A value that templates rely on, or a list or map, which counts as empty when it is gone. */
export function value<T>(description: string, schema: JsonSchema, preset: T): Leaf<T> {
  return leaf<T>({ description, ...schema, default: preset });
}

/** The shape that declares each field of `T`. */
export type Leaves<T> = { [Key in keyof Required<T>]: Leaf<T[Key]> };
