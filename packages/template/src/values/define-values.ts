import { HelmgenError, Mapping } from "@helmgen/core";
import { reference } from "../constructs/reference.js";
import { termOf } from "../model/convert.js";
import { root } from "../model/make.js";
import type { Root, Term } from "../model/terms.js";
import { withNullable } from "../model/types.js";
import type { Open, Ref } from "../typing/forms.js";
import type { JsonSchema } from "../typing/schema.js";
import type { AnyValues, Group, Shape, ValuesOf } from "../typing/shape.js";
import { type Declaration, declare, declareGroup } from "./declare.js";
import { asSchema, isRecord } from "./keywords.js";
import { SCHEMA_SOURCE } from "./parts.js";
import { plainData, schemaOfSamples } from "./plain.js";
import { typeOfSchema } from "./schema-type.js";

interface ValuesRoot extends Root {
  readonly schema: JsonSchema;
  readonly tree: Mapping;
  /** What is declared, but cannot hold when Helm runs. */
  readonly warnings: readonly HelmgenError[];
}

/**
 * Declares a chart's values, and returns references to them. The one declaration also gives values.yaml and
 * values.schema.json.
 *
 * @example
 * const values = defineValues({ replicas: 2, image: { repository: "nginx", tag: z.string().optional() } });
 */
export function defineValues<S extends Shape | Group<Shape>>(shape: S): ValuesOf<S>;
/** Takes a chart's values from a tree, such as an imported values.yaml. `T` is the type of its data. */
export function defineValues<T extends object = Record<string, Open>>(tree: Mapping): Ref<T>;
export function defineValues(source: unknown): unknown {
  const { schema, node: tree } = source instanceof Mapping ? declareTree(source) : declareShape(source);
  if (!(tree instanceof Mapping) || !(schema.properties || source instanceof Mapping)) {
    throw new HelmgenError(
      "INVALID_SCHEMA",
      "defineValues() takes an object of values, a group() or a mapping",
    );
  }
  const term: ValuesRoot = {
    ...root("Values", withNullable(typeOfSchema(schema), false)),
    schema,
    tree,
    warnings: [],
  };
  return reference(term);
}

function declareShape(source: unknown): Declaration {
  const isEmpty = isRecord(source) && Reflect.ownKeys(source).length === 0;
  return isEmpty ? declareGroup({}, {}, [], []) : declare(source, []);
}

function declareTree(source: Mapping): Declaration {
  const tree = source.clone();
  const toSchema = tree.attributes?.[SCHEMA_SOURCE] as ((tree: Mapping) => JsonSchema) | undefined;
  return { schema: toSchema?.(tree) ?? schemaOfSamples([plainData(tree, [])]), required: true, node: tree };
}

export function isValuesRoot(term: Term | undefined): term is ValuesRoot {
  return term?.kind === "root" && "tree" in term;
}

export function valuesRoot(values: AnyValues): ValuesRoot {
  const term = termOf(values);
  if (isValuesRoot(term)) return term;
  throw new HelmgenError("INVALID_SCHEMA", "values must be what defineValues() returned, whole");
}

/** The tree of values.yaml, with its comments. Write it with `template: false`. */
export function valuesTree(values: AnyValues): Mapping {
  return valuesRoot(values).tree.clone();
}

/**
 * The content of values.schema.json. Its root admits what Helm or a parent chart may put there: `global`, `enabled`,
 * `tags`, keys that start with `x-`, and the values of `subcharts`.
 */
export function valuesSchema(
  values: AnyValues,
  { subcharts = [] }: { readonly subcharts?: readonly string[] } = {},
): JsonSchema {
  const { schema } = valuesRoot(values);
  const properties = new Map<string, unknown>(Object.entries(schema.properties ?? {}));
  // Helm merges other charts' values into these, so they are open even where they are declared.
  for (const key of ["global", ...subcharts]) properties.set(key, opened(properties.get(key)));
  for (const key of ["enabled", "tags"]) properties.set(key, properties.get(key) ?? {});

  const whole = {
    $schema: "",
    ...schema,
    properties: Object.fromEntries(properties),
    patternProperties: { ...schema.patternProperties, "^x-": {} },
  };
  return JSON.parse(JSON.stringify({ ...whole, $schema: "http://json-schema.org/draft-07/schema#" }));
}

function opened(source: unknown): JsonSchema {
  const { additionalProperties: _, ...schema } = asSchema(source);
  if (!schema.properties) return schema;
  const entries = Object.entries(schema.properties).map(([key, child]) => [
    key,
    asSchema(child).properties ? opened(child) : child,
  ]);
  return { ...schema, properties: Object.fromEntries(entries) };
}
