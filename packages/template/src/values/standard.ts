import { HelmgenError, type Path } from "@helmgen/core";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import type { JsonSchema } from "../typing/schema.js";
import { asSchema, defined, mapEntries, mapSchema, orNull } from "./keywords.js";
import { IMPLIED } from "./schema-type.js";

type Standard = StandardJSONSchemaV1 & Partial<StandardSchemaV1>;

export function isStandardSchema(value: unknown): value is Standard {
  return (typeof value === "object" || typeof value === "function") && value !== null && "~standard" in value;
}

/** The JSON Schema of a zod, ArkType or Valibot schema, under the rules of `defineValues`. */
export function fromStandard(source: Standard, path: Path): { schema: JsonSchema; optional: boolean } {
  const { $schema: _, ...converted } = convert(source, path);
  const schema = mapSchema(converted, closeObject);

  // JSON Schema cannot say that a value on its own is optional, but the validator can.
  const result = (source["~standard"] as Partial<StandardSchemaV1.Props>).validate?.(undefined);
  if (!result || result instanceof Promise || result.issues) return { schema, optional: false };
  if (result.value === undefined) return { schema, optional: true };
  return { schema: { ...schema, default: schema.default ?? result.value }, optional: false };
}

function convert(source: Standard, path: Path): JsonSchema {
  const { vendor, jsonSchema } = source["~standard"];
  if (!jsonSchema) {
    const reason = `this ${vendor} schema gives no JSON Schema; use zod 4.2 or later, ArkType, or Valibot's toStandardJsonSchema()`;
    throw new HelmgenError("INVALID_SCHEMA", reason, { path });
  }
  try {
    // A transform would make the references' types untrue, and it is the output's schema that refuses one.
    if (vendor === "zod") jsonSchema.output({ target: "draft-07" });
    return jsonSchema.input({ target: "draft-07" });
  } catch (cause) {
    const reason = `Helm checks values by JSON Schema, and ${vendor} has none for this: ${(cause as Error).message}`;
    throw new HelmgenError("INVALID_SCHEMA", reason, { path, cause });
  }
}

/** Closes an object that does not say otherwise, and lets its optional keys be null. */
function closeObject(schema: JsonSchema): JsonSchema {
  if (!schema.properties) return schema;
  const properties = mapEntries(schema.properties, (source, key) => {
    const property = asSchema(source);
    if (schema.required?.includes(key)) return property;
    return property.default === undefined ? orNull(property) : { ...property, [IMPLIED]: true };
  });
  return defined({ ...schema, properties, additionalProperties: schema.additionalProperties ?? false });
}
