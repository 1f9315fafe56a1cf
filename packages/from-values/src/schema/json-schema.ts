import type { Data } from "../data.js";

/** JSON Schema's names for types. */
export type TypeName = "array" | "boolean" | "integer" | "null" | "number" | "object" | "string";

/** A draft-07 JSON Schema. */
export interface JsonSchema {
  type?: TypeName | TypeName[];
  description?: string;
  default?: Data;
  enum?: Data[];
  properties?: Record<string, JsonSchema>;
  items?: JsonSchema;
  [keyword: string]: unknown;
}

/** The narrowest type that a value has. */
export function typeOf(value: Data): TypeName {
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  return Number.isSafeInteger(value) ? "integer" : (typeof value as TypeName);
}

/** Types without repeats, in the order given, and then null. `number` takes the place of `integer`. */
export function orNull(types: readonly TypeName[]): TypeName[] {
  const widened = types.map((type) => (type === "integer" && types.includes("number") ? "number" : type));
  return [...new Set([...widened.filter((type) => type !== "null"), "null" as const])];
}

/** Whether a value is a JSON object, and no array or null. */
export function isObject(value: unknown): value is { [name: string]: Data } {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
