import { type HelmgenError, Mapping } from "@helmgen/core";
import { reference } from "../constructs/reference.js";
import { TemplateError } from "../errors.js";
import { termOf } from "../model/convert.js";
import { root } from "../model/make.js";
import type { Root, Term } from "../model/terms.js";
import { type ValueType, withNullable } from "../model/types.js";
import type { Open, Ref } from "../typing/forms.js";
import type { JsonSchema } from "../typing/schema.js";
import type { AnyValues, Group, Shape, ValuesOf } from "../typing/shape.js";
import type { Declaration, Declaring } from "./assemble.js";
import { declare, declareGroup } from "./declare.js";
import { characterWarnings, defaultWarnings } from "./default-warnings.js";
import { alternatives, isRecord } from "./keywords.js";
import type { Leftover } from "./leftovers.js";
import type { LostRule } from "./libraries/conversion.js";
import { SCHEMA_SOURCE } from "./parts.js";
import { jsonCopy, plainData, schemaOfSamples } from "./plain.js";
import { inheritedUnions, relativesIn } from "./relatives.js";
import { ruleWarnings } from "./rule-warnings.js";
import { typeOfSchema } from "./schema-type.js";
import { openKeys, openRoot } from "./shared-keys.js";
import { schemasIn } from "./traverse.js";
import { admitLeftovers, findLeftovers } from "./unions.js";

/** The term behind what `defineValues()` returns. */
export interface ValuesRoot extends Root {
  /** As it is declared, before anything is opened for Helm. */
  readonly schema: JsonSchema;
  readonly tree: Mapping;
  readonly leftovers: readonly Leftover[];
  /** What is declared, but cannot hold when Helm runs. */
  readonly warnings: readonly HelmgenError[];
}

interface ValuesOptions {
  /**
   * Prints a value that is null or absent as `key: null`, in one line, in place of a guard that leaves the key out.
   * Kubernetes reads a null field as an absent one.
   */
  readonly printNull?: boolean;
}

/**
 * Declares a chart's values, and returns references to them. The one declaration also gives values.yaml and
 * values.schema.json.
 *
 * @example
 * const values = defineValues({ replicas: 2, image: { repository: "nginx", tag: z.string().optional() } });
 */
export function defineValues<S extends Shape | Group<Shape>>(shape: S, options?: ValuesOptions): ValuesOf<S>;
/** Takes a chart's values from a tree, such as an imported values.yaml. `T` is the type of its data. */
export function defineValues<T extends object = Record<string, Open>>(
  tree: Mapping,
  options?: ValuesOptions,
): Ref<T>;
export function defineValues(source: unknown, { printNull = false }: ValuesOptions = {}): unknown {
  const lost: LostRule[] = [];
  const declared =
    source instanceof Mapping ? declareTree(source) : declareShape(source, { ofParameters: false, lost });
  const { node: tree } = declared;
  if (!(tree instanceof Mapping) || !(declared.schema.properties || source instanceof Mapping)) {
    throw new TemplateError(
      "INVALID_SCHEMA",
      "defineValues() takes an object of values, a group() or a mapping",
    );
  }
  const schemas = schemasIn(declared.schema);
  const hasUnion = !(source instanceof Mapping) && schemas.some((part) => alternatives(part.schema));
  const { schema, leftovers, warnings } = findLeftovers(
    declared.schema,
    hasUnion ? plainData(tree, []) : undefined,
  );
  const term: ValuesRoot = {
    ...root("Values", rootType(schema, [])),
    schema,
    printNull,
    tree,
    leftovers,
    warnings: [
      ...ruleWarnings(schemas, lost),
      ...defaultWarnings(schemas, schema),
      ...characterWarnings(tree),
      ...warnings,
    ],
  };
  return reference(term);
}

/** The root, with the type that it has in a chart whose subcharts' values stand under `keys`. */
export function withSubcharts(values: ValuesRoot, keys: readonly string[]): ValuesRoot {
  const declaresOne = keys.some((key) => Object.hasOwn(values.schema.properties ?? {}, key));
  return declaresOne ? { ...values, type: rootType(values.schema, keys) } : values;
}

function rootType(schema: JsonSchema, subcharts: readonly string[]): ValueType {
  return withNullable(typeOfSchema(openRoot(openKeys(schema, ["global", ...subcharts]))), false);
}

function declareShape(source: unknown, declaring: Declaring): Declaration {
  const isEmpty = isRecord(source) && Reflect.ownKeys(source).length === 0;
  return isEmpty ? declareGroup({}, {}, [], [], declaring) : declare(source, [], declaring);
}

function declareTree(source: Mapping): Declaration {
  const tree = source.clone();
  const toSchema = tree.attributes?.[SCHEMA_SOURCE] as ((tree: Mapping) => JsonSchema) | undefined;
  return { schema: toSchema?.(tree) ?? schemaOfSamples([plainData(tree, [])]), required: true, node: tree };
}

/** Whether a term is the root of some chart's values. */
export function isValuesRoot(term: Term | undefined): term is ValuesRoot {
  return term?.kind === "root" && "tree" in term;
}

/** The term of what `defineValues()` returned. Refuses anything else. */
export function valuesRoot(values: AnyValues): ValuesRoot {
  const term = termOf(values);
  if (isValuesRoot(term)) return term;
  throw new TemplateError("INVALID_SCHEMA", "values must be what defineValues() returned, whole");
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
  options: { readonly subcharts?: readonly string[] } = {},
): JsonSchema {
  const shared = ["global", ...(options.subcharts ?? [])];
  const own = valuesRoot(values);
  const { schema: declared, leftovers } = inheritedUnions(own, relativesIn(options).presets);
  const opened = openKeys(declared, shared);
  const schema = own.leftovers.length + leftovers.length > 0 ? admitLeftovers(opened) : opened;
  const properties = new Map<string, unknown>(Object.entries(schema.properties ?? {}));
  for (const key of [...shared, "enabled", "tags"]) properties.set(key, properties.get(key) ?? {});

  const whole = {
    $schema: "",
    ...schema,
    properties: Object.fromEntries(properties),
    patternProperties: { ...schema.patternProperties, "^x-": {} },
  };
  return jsonCopy({ ...whole, $schema: "http://json-schema.org/draft-07/schema#" }) as JsonSchema;
}
