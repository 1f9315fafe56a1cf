import type { JsonSchema } from "@helmgen/template";
import { asSchema } from "@helmgen/template/internal";
import type { ValuePath } from "../conversion.js";
import { argumentsOf, beforeEmptyDefault, unnamed, type Value } from "../evaluate/values.js";
import type { Shape } from "../yaml/members.js";

/** The keys that lead to a value of the chart, if `named` is one. */
export function valuePathOf(named: Value): ValuePath | undefined {
  const value = unnamed(named);
  if (value.kind === "field" && value.of.kind === "context") return value.key === "Values" ? [] : undefined;
  const step = stepOf(value);
  const above = step && valuePathOf(beforeEmptyDefault(step.of) ?? step.of);
  return above && step && [...above, step.key];
}

function stepOf(value: Value): { of: Value; key: string | null } | undefined {
  if (value.kind === "field") return value;
  if (value.kind === "item") return { of: value.loop.over, key: null };
  const [of, key, more] = argumentsOf(value, "index") ?? [];
  return of && key && !more ? { of, key: null } : undefined;
}

/** The schema of what is under a key, or with `null` of any item or entry. */
export function memberSchema(schema: JsonSchema, key: string | null): JsonSchema {
  const { properties = {}, additionalProperties, items } = schema;
  if (key !== null && Object.hasOwn(properties, key)) return asSchema(properties[key]);
  if (key === null && Object.keys(properties).length > 0) return {};
  if (key === null && items && additionalProperties) return {};
  return asSchema((key === null && items) || additionalProperties);
}

/** Whether a schema lets an object have a key. */
export function mayHaveKey(schema: JsonSchema, key: string): boolean {
  if (Object.hasOwn(schema.properties ?? {}, key)) return true;
  const members = (schema.anyOf ?? schema.oneOf)?.map(asSchema);
  const isObject = [schema.type ?? "object"].flat().includes("object");
  return (
    isObject &&
    schema.additionalProperties !== false &&
    (members?.some((one) => mayHaveKey(one, key)) ?? true)
  );
}

/** Whether a value is meant to be a list or a map. */
export function declaredShape(root: JsonSchema, path: ValuePath): Shape | undefined {
  const schema = path.reduce(memberSchema, root);
  const types = [schema.type ?? []].flat();
  if (types.includes("array") !== types.includes("object")) return types.includes("array") ? "list" : "map";
  if (Array.isArray(schema.default)) return schema.default.length > 0 ? "list" : undefined;
  return Object.keys(schema.properties ?? {}).length > 0 ? "map" : undefined;
}
