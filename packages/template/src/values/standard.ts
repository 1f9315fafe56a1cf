import type { Path } from "@helmgen/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { TemplateError } from "../errors.js";
import { NULL_IS_DEFAULT } from "../model/defaults.js";
import type { JsonSchema } from "../typing/schema.js";
import { defaultIn } from "./implied.js";
import { admitsNull, asSchema, mapEntries, mayBeEmptied, orNull } from "./keywords.js";
import { fromArkType } from "./libraries/arktype.js";
import { Conversion, inputSchema, type LostRule, type Standard } from "./libraries/conversion.js";
import { joinIntersections } from "./libraries/intersections.js";
import { fromValibot } from "./libraries/valibot.js";
import { fromZod } from "./libraries/zod.js";
import { withPatterns } from "./patterns.js";
import { mapSchema } from "./traverse.js";

/** What a library's schema declares. */
export interface Converted {
  readonly schema: JsonSchema;
  readonly optional: boolean;
  /** With paths that start at this schema. */
  readonly lost: readonly LostRule[];
}

const CONVERTERS: ReadonlyMap<string, typeof fromZod> = new Map([
  ["zod", fromZod],
  ["valibot", fromValibot],
  ["arktype", fromArkType],
]);

/** Whether a value is a schema of a library that follows Standard Schema. */
export function isStandardSchema(value: unknown): value is Standard {
  return (typeof value === "object" || typeof value === "function") && value !== null && "~standard" in value;
}

/** The JSON Schema of a zod, ArkType or Valibot schema, under the rules of `defineValues`. */
export function fromStandard(source: Standard, path: Path): Converted {
  const conversion = new Conversion();
  const { $schema: _, ...converted } = conversion.finish(convert(source, conversion, path));
  const joined = joinIntersections(withPatterns(converted, path, conversion.expressions));
  const schema = mapSchema(joined, (part) => closeObject(part, joined));
  const { lost } = conversion;

  // JSON Schema cannot say that a value on its own is optional, but the validator can.
  const result = (source["~standard"] as Partial<StandardSchemaV1.Props>).validate?.(undefined);
  if (!result || result instanceof Promise || result.issues) return { schema, optional: false, lost };
  if (result.value === undefined) return { schema, optional: true, lost };
  // What `z.coerce.string()` makes of no value is no default.
  if (result.value === "undefined" && schema.default === undefined) return { schema, optional: false, lost };
  return { schema: { ...schema, default: schema.default ?? result.value }, optional: false, lost };
}

function convert(source: Standard, conversion: Conversion, path: Path): JsonSchema {
  const { vendor, jsonSchema } = source["~standard"];
  if (!jsonSchema) {
    const reason = `this ${vendor} schema gives no JSON Schema; use zod 4.2 or later, ArkType, or Valibot's toStandardJsonSchema()`;
    throw new TemplateError("INVALID_SCHEMA", reason, { path });
  }
  try {
    return CONVERTERS.get(vendor)?.(source, conversion) ?? inputSchema(source);
  } catch (cause) {
    const reason = `Helm checks values by JSON Schema, and ${vendor} has none for this: ${(cause as Error).message}`;
    throw new TemplateError("INVALID_SCHEMA", reason, { path, cause });
  }
}

/** Closes an object that does not say otherwise, and lets its optional keys be null, and its lists and maps that have a default. */
function closeObject(schema: JsonSchema, document: JsonSchema): JsonSchema {
  if (!schema.properties) return schema;
  const properties = mapEntries(schema.properties, (source, key) => {
    const property = asSchema(source);
    if (schema.required?.includes(key)) return property;
    const preset = defaultIn(property, document);
    if (preset === undefined) return orNull(property);
    if (!mayBeEmptied(property) || admitsNull(property)) return property;
    const isEmpty = Object.keys(preset ?? {}).length === 0;
    return { ...orNull(property), ...(isEmpty && { [NULL_IS_DEFAULT]: true }) };
  });
  return { ...schema, properties, additionalProperties: schema.additionalProperties ?? false };
}
