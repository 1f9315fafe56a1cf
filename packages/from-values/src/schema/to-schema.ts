import type { AnyNode, Mapping, Path } from "@helmgen/core";
import { childrenOf, dataOf, expectData, expectTree } from "../data.js";
import { checkOptions } from "../options.js";
import { annotatedTypes, annotationOf, constraints } from "./annotations.js";
import { documentation } from "./documentation.js";
import { inferTypes } from "./infer.js";
import { type JsonSchema, orNull, typeOf } from "./json-schema.js";

/** How a schema is made. */
export interface SchemaOptions {
  /** Rejects keys that the file does not have, but for those of empty and free-form maps. Defaults to `false`. */
  readonly strict?: boolean | undefined;
}

/** Maps whose keys are their user's to choose, whatever the defaults hold. */
const FREE_FORM = /(?:labels|annotations|selector|resources)$|^(?:limits|requests|env|extraEnv)$/i;

/**
 * A draft-07 JSON Schema for a tree of values, with descriptions and type hints from its comments. It accepts what a
 * chart's users already give: it is open, requires nothing and allows null.
 *
 * @example JSON.stringify(toSchema(fromValues("# -- Number of pods\nreplicas: 1\n")), null, 2)
 */
export function toSchema(tree: Mapping, options: SchemaOptions = {}): JsonSchema {
  expectTree(tree, "toSchema");
  checkOptions(options, { strict: "boolean" });
  const docOf = documentation(tree);

  const propertiesOf = (parent: AnyNode, path: Path): Record<string, JsonSchema> => {
    expectData(parent, path);
    return Object.fromEntries(
      childrenOf(parent).map(([name, child]) => [name, describe(child, [...path, name])]),
    );
  };

  const describe = (node: AnyNode, path: Path): JsonSchema => {
    const isGroup = node.kind === "mapping" && node.names().length > 0;
    const value = isGroup ? {} : dataOf(node, path);
    const { description, types: hinted } = docOf(node, path);
    const annotation = annotationOf(node);
    const annotated = annotatedTypes(annotation);
    // `@schema` is written for validation, and has the last word. The other hints are written for a README.
    const types =
      annotated.length > 0 ? [...annotated, typeOf(value)] : inferTypes(value, path, node, hinted);

    const schema: JsonSchema = {};
    if (description) schema.description = description;
    if (types.some((type) => type !== "null")) schema.type = orNull(types);
    Object.assign(schema, constraints(annotation, value));
    if (!isGroup) return { ...schema, default: value };

    schema.properties = propertiesOf(node, path);
    const open =
      annotation.additionalProperties ?? (FREE_FORM.test(String(path.at(-1))) || path[0] === "global");
    return options.strict && !open ? { ...schema, additionalProperties: false } : schema;
  };

  const root: JsonSchema = { $schema: "http://json-schema.org/draft-07/schema#", type: "object" };
  const properties = propertiesOf(tree, []);
  if (!options.strict) return { ...root, properties };
  // Helm hands a subchart `global`, and its parent's condition sets `enabled`.
  const { global = { type: orNull(["object"]) }, enabled = { type: orNull(["boolean"]) } } = properties;
  return { ...root, properties: { ...properties, global, enabled }, additionalProperties: false };
}
