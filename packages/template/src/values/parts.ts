import { attributes, type Mapping, type Modifier } from "@helmgen/core";
import { TemplateError } from "../errors.js";
import type { JsonSchema } from "../typing/schema.js";
import type { Group, Leaf, Shape } from "../typing/shape.js";
import { isRecord } from "./keywords.js";

const PART = Symbol.for("helmgen.template.part");
export const SCHEMA_SOURCE: unique symbol = Symbol.for("helmgen.template.schemaSource");

/** What `leaf()` and `group()` hold. Only a group has a shape. */
export interface Part {
  readonly schema: JsonSchema;
  readonly shape: Shape | undefined;
  readonly modifiers: readonly Modifier[];
}

export function partOf(value: unknown): Part | undefined {
  return isRecord(value) ? (value as { [PART]?: Part })[PART] : undefined;
}

/**
 * One value of type `T`, declared by a JSON Schema. Its `default` goes into values.yaml, and without one it is
 * optional. Modifiers apply to its node there.
 *
 * @example leaf<"TCP" | "UDP">({ enum: ["TCP", "UDP"], default: "TCP", description: "The port's protocol." })
 */
export function leaf<T>(
  schema: JsonSchema & { readonly default: unknown },
  ...modifiers: readonly Modifier[]
): Leaf<T>;
export function leaf<T>(schema: JsonSchema, ...modifiers: readonly Modifier[]): Leaf<T | undefined>;
export function leaf(schema: JsonSchema, ...modifiers: readonly Modifier[]): unknown {
  return part("leaf", { schema, shape: undefined, modifiers });
}

/**
 * An object of values with JSON Schema keywords of its own: a `description`, `additionalProperties: true` to open
 * it, or `type: ["object", "null"]` to let it be removed. Modifiers apply to its node in values.yaml.
 *
 * @example group({ level: "info" }, { description: "Passed to the logger.", additionalProperties: true })
 */
export function group<S extends Shape>(
  shape: S,
  keywords: JsonSchema = {},
  ...modifiers: readonly Modifier[]
): Group<S> {
  if (!isRecord(shape)) throw new TemplateError("INVALID_SCHEMA", "group() takes an object of values");
  return part("group", { schema: keywords, shape, modifiers }) as Group<S>;
}

function part(name: string, content: Part): unknown {
  if (!isRecord(content.schema))
    throw new TemplateError("INVALID_SCHEMA", `${name}() takes a JSON Schema object`);
  return { [PART]: content };
}

/** For importers: tells `defineValues()` how to get the schema of the mapping that this is set on. */
export function schemaSource(toSchema: (tree: Mapping) => object): Modifier {
  return attributes({ [SCHEMA_SOURCE]: toSchema });
}
