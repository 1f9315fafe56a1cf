import type { JsonSchema } from "../typing/schema.js";
import {
  admitsNull,
  alternatives,
  asSchema,
  defined,
  isRecord,
  mapEntries,
  orNull,
  typeNames,
} from "./keywords.js";
import { dereferenced } from "./pointers.js";
import { IMPLIED } from "./schema-type.js";
import { mapSchema } from "./traverse.js";

/** A schema under one of these tests a value that is declared elsewhere. */
const TESTS = ["if", "then", "else", "not", "dependencies", "contains"];

/** A schema's default, which may stand behind a reference or in a member of a union. */
export function defaultIn(source: JsonSchema, document: JsonSchema): unknown {
  const schema = dereferenced(source, document);
  if (schema.default !== undefined) return schema.default;
  return alternatives(schema)
    ?.map((member) => dereferenced(member, document).default)
    .find((preset) => preset !== undefined);
}

/** A schema that shows by itself that it admits null, if it does so through a reference. */
export function plainlyNullable(schema: JsonSchema, document: JsonSchema): JsonSchema {
  return admitsNull(schema, document) ? orNull(schema) : schema;
}

/**
 * Says of each key of each object what its absence means. One that admits null is never required, since Helm drops
 * null keys from values.yaml in some versions and not in others. One that is not required and has a default is marked
 * `IMPLIED`, since Helm applies no schema's defaults.
 */
export function settleAbsence(document: JsonSchema): JsonSchema {
  return mapSchema(document, (schema, { keywords }) => {
    if (!schema.properties && !schema.required) return schema;
    if (keywords.some((keyword) => TESTS.includes(keyword))) return schema;

    const keepsRequired = isToldApartByKeys(schema, keywords.at(-1));
    const required = schema.required?.filter(
      (key) => keepsRequired || !admitsNull(schemaOfKey(schema, key) ?? false, document),
    );
    const properties =
      schema.properties &&
      mapEntries(schema.properties, (source, key) => {
        if (typeof source === "boolean" || required?.includes(key)) return source;
        const [property, preset] = [plainlyNullable(source, document), defaultIn(source, document)];
        return preset == null ? property : { ...property, default: preset, [IMPLIED]: true };
      });
    return defined({ ...schema, properties, required: required?.length ? required : undefined });
  });
}

function schemaOfKey({ properties = {}, additionalProperties }: JsonSchema, key: string): unknown {
  if (Object.hasOwn(properties, key)) return properties[key];
  return isRecord(additionalProperties) ? additionalProperties : undefined;
}

/** Whether `required` is all that tells a member of a union from the others, as in "one of these two keys". */
function isToldApartByKeys(schema: JsonSchema, keyword: string | undefined): boolean {
  if (keyword !== "oneOf" && keyword !== "anyOf") return false;
  if (schema.additionalProperties === false) return false;
  if (keyword === "anyOf") return !typeNames(schema);
  return !Object.values(schema.properties ?? {}).some((property) => "const" in asSchema(property));
}

/**
 * Takes the mark from the defaults that values.yaml supplies, through the schema's own default. Such a key is only
 * absent where the installer has removed it. `keeps` says which of them still get their default then.
 */
export function withoutSupplied(schema: JsonSchema, keeps: (property: JsonSchema) => boolean): JsonSchema {
  const unmark = (source: JsonSchema | boolean, supplied: unknown): JsonSchema | boolean => {
    if (typeof source === "boolean" || !isRecord(supplied)) return source;
    const inMembers = (members?: JsonSchema["anyOf"]): unknown =>
      members?.map((member) => unmark(member, supplied));
    const properties =
      source.properties &&
      mapEntries(source.properties, (property, key) => {
        if (typeof property === "boolean" || !Object.hasOwn(supplied, key)) return property;
        return unmark(keeps(property) ? property : unmarked(property), supplied[key]);
      });
    return defined({ ...source, properties, anyOf: inMembers(source.anyOf), oneOf: inMembers(source.oneOf) });
  };
  return asSchema(unmark(schema, schema.default));
}

/** A property without its mark. */
export function unmarked(property: JsonSchema): JsonSchema {
  const { [IMPLIED]: _, ...rest } = property as JsonSchema & { [IMPLIED]?: true };
  return rest;
}
