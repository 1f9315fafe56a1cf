import { type AnyNode, HelmgenError, node, type Path } from "@helmgen/core";
import { relocated } from "@helmgen/core/internal";
import { TemplateError } from "../errors.js";
import type { JsonSchema } from "../typing/schema.js";
import { isRecord, orNull } from "./keywords.js";
import { typeNameOf } from "./schema-type.js";

/** A default as a node of values.yaml. */
export function toNode(value: unknown, path: Path): AnyNode {
  try {
    // Only an object can be or hold the user's own nodes.
    return typeof value === "object" ? node(value).clone() : node(value);
  } catch (cause) {
    throw cause instanceof HelmgenError ? relocated(cause, { path: [...path, ...cause.path] }) : cause;
  }
}

/** The data of a tree that must be plain YAML. */
export function plainData(tree: AnyNode, path: Path): unknown {
  if (!tree.block && tree.kind === "scalar" && !tree.raw) {
    return typeof tree.value === "bigint" ? Number(tree.value) : tree.value;
  }
  if (!tree.block && tree.kind === "list") {
    return tree
      .values()
      .flatMap((item, index) => (item.kind === "aside" ? [] : [plainData(item, [...path, index])]));
  }
  if (!tree.block && tree.kind === "mapping") {
    const entries = tree.entries().filter(([, value]) => value.kind !== "aside");
    if (entries.every(([key]) => typeof key === "string")) {
      return Object.fromEntries(
        entries.map(([key, value]) => [key, plainData(value, [...path, String(key)])]),
      );
    }
  }
  const reason =
    "a default must be plain data, as values.yaml is no template; use fallback() where the value is read";
  throw new TemplateError("INVALID_SCHEMA", reason, { path });
}

/**
 * The schema that sample values suggest. Samples in a list show its items' form, not all that they may hold, so
 * objects stay open and none of their keys is required.
 */
export function schemaOfSamples(samples: readonly unknown[]): JsonSchema {
  if (samples.length === 1 && typeof samples[0] !== "object") return { type: typeNameOf(samples[0]) };
  const names = new Set(samples.map(typeNameOf));
  if (names.has("number")) names.delete("integer");
  const [type] = names;
  if (type === undefined || type === "null" || names.size > 1) return {};

  if (type === "array") {
    const items = schemaOfSamples(samples.flat());
    return items.type ? { type, items } : { type };
  }
  const objects = samples.filter(isRecord);
  const keys = [...new Set(objects.flatMap(Object.keys))];
  if (keys.length === 0) return { type };
  const property = (key: string): JsonSchema =>
    orNull(schemaOfSamples(objects.flatMap((object) => (Object.hasOwn(object, key) ? [object[key]] : []))));
  return { type, properties: Object.fromEntries(keys.map((key) => [key, property(key)])) };
}

/**
 * A deep copy of what JSON would hold of a value. It takes no trip through text, as `JSON.parse` in Node 24 can misread
 * a key that has an escape.
 */
export function jsonCopy(value: unknown): unknown {
  if (typeof value === "bigint") return Number(value);
  if (Array.isArray(value)) return value.map((item) => jsonCopy(item) ?? null);
  if (!isRecord(value)) return typeof value === "function" || typeof value === "symbol" ? undefined : value;
  if (typeof value.toJSON === "function") return jsonCopy(value.toJSON());
  let result: Record<string, unknown> = {};
  for (const key of Object.keys(value)) {
    const copy = jsonCopy(value[key]);
    // To assign `__proto__` would set the prototype.
    if (key === "__proto__") result = { ...result, [key]: copy };
    else if (copy !== undefined) result[key] = copy;
  }
  return result;
}
