import { type AnyNode, HelmgenError, type Path } from "@helmgen/core";
import type { JsonSchema } from "../typing/schema.js";
import { isRecord, orNull } from "./keywords.js";
import { typeNameOf } from "./schema-type.js";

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
  throw new HelmgenError("INVALID_SCHEMA", reason, { path });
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
