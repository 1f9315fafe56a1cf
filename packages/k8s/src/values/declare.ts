import { type JsonSchema, type Leaf, leaf } from "@helmgen/template";
import { where } from "./schemas.js";

/** The shape that declares each field of `T`. */
export type Leaves<T> = { [Key in keyof Required<T>]: Leaf<T[Key]> };

/** A value that may be absent. Without a default, values.yaml has it as a line to uncomment. */
export function optional<T>(
  description: string,
  schema: JsonSchema,
  byDefault: T | undefined,
): Leaf<T | undefined> {
  return leaf<T>({
    description,
    ...suiting(byDefault, schema),
    ...(byDefault !== undefined && { default: byDefault }),
  });
}

/** A value that templates rely on, or a list or map, which counts as empty when it is gone. */
export function value<T>(description: string, schema: JsonSchema, byDefault: T): Leaf<T> {
  return leaf<T>({ description, ...suiting(byDefault, schema), default: byDefault });
}

/** Rules that hold only while a switch is on: what is switched off may be blank, or hold a placeholder. */
export function whileOn(key: string, defaults: object, rules: JsonSchema): JsonSchema {
  return where({ [key]: { const: true } }, suiting(defaults, rules));
}

/** A default with a Helm action in it shows that the chart runs the value through `tpl`, so its text is not judged. */
function suiting(defaults: unknown, schema: JsonSchema): JsonSchema {
  return JSON.stringify(defaults)?.includes("{{") ? (withoutTextRules(schema) as JsonSchema) : schema;
}

function withoutTextRules(schema: unknown): unknown {
  if (Array.isArray(schema)) return schema.map(withoutTextRules);
  if (typeof schema !== "object" || schema === null) return schema;
  const { pattern: _pattern, maxLength: _maxLength, ...others } = schema as JsonSchema;
  if (others.not && "pattern" in (others.not as object)) Reflect.deleteProperty(others, "not");
  const parts = Object.entries(others).map(([key, part]) => [
    key,
    key === "if" ? part : withoutTextRules(part),
  ]);
  return { ...others, ...Object.fromEntries(parts) };
}
