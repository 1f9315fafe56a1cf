import { comment, type Mapping, type Modifier, type Path } from "@helmgen/core";
import type { JsonSchema } from "../typing/schema.js";
import { anchored, withOwnCopy } from "./anchor.js";
import { assemble, checkDepth, type Declaration, type Declaring, settleNull } from "./assemble.js";
import { plainlyNullable, settleAbsence, unmarked, withoutSupplied } from "./implied.js";
import { admitsNull, asSchema, isRecord } from "./keywords.js";
import type { Standard } from "./libraries/conversion.js";
import { withPatterns } from "./patterns.js";
import { plainData, toNode } from "./plain.js";
import { dereferenced } from "./pointers.js";
import { IMPLIED } from "./schema-type.js";
import { fromStandard } from "./standard.js";

/** Reads a `leaf()`. */
export function declareJsonSchema(
  source: JsonSchema,
  modifiers: readonly Modifier[],
  path: Path,
  { ofParameters }: Declaring,
): Declaration {
  const schema = anchored(prepared(withPatterns(source, path)), path);
  return declareLeaf(
    withoutSupplied(schema, () => ofParameters),
    schema.default === undefined,
    modifiers,
    path,
  );
}

/** Reads a schema of zod, ArkType or Valibot. */
export function declareStandard(
  source: Standard,
  home: Path,
  { ofParameters, lost }: Declaring,
): Declaration {
  const converted = fromStandard(source, home);
  lost.push(...converted.lost.map(({ path, rule }) => ({ path: [...home, ...path], rule })));
  const document = prepared(converted.schema);

  /** An object that is always there spreads out: its keys each get a line and a comment in values.yaml. */
  const declareValue = (own: JsonSchema, optional: boolean, path: Path): Declaration => {
    checkDepth(path);
    const schema = dereferenced(own, document);
    if (optional || !schema.properties || admitsNull(schema)) {
      const leaf = withoutSupplied(anchored(own, home), (property) => ofParameters || !admitsNull(property));
      return declareLeaf(leaf, optional, [], path);
    }
    const { default: preset, properties, required = [], ...keywords } = schema;
    const given = new Map(Object.entries(isRecord(preset) ? preset : {}));
    const children = Object.entries(properties).map(([key, part]): [string, Declaration] => {
      const property = asSchema(part);
      const child = {
        ...unmarked(property),
        ...(given.get(key) !== undefined && { default: given.get(key) }),
      };
      given.delete(key);
      return [key, declareValue(child, !(IMPLIED in property || required.includes(key)), [...path, key])];
    });
    const declaration = assemble(new Map(children), anchored(keywords, home), []);
    // The default of an open object may have more keys than it declares.
    for (const [key, value] of given) (declaration.node as Mapping).add(key, toNode(value, [...path, key]));
    return declaration;
  };

  const declaration = declareValue(document, converted.optional, home);
  return ofParameters && document.properties && !converted.optional
    ? { ...declaration, schema: anchored(document, home) }
    : declaration;
}

/** A schema that stands alone, under our rules for null and absent keys. */
function prepared(source: JsonSchema): JsonSchema {
  const schema = withOwnCopy(settleAbsence(source));
  return plainlyNullable(schema, schema);
}

function declareLeaf(
  schema: JsonSchema,
  optional: boolean,
  modifiers: readonly Modifier[],
  path: Path,
): Declaration {
  if (schema.default === undefined) return settleNull(schema, optional, undefined);
  const tree = toNode(schema.default, path);
  const preset = plainData(tree, path);
  return settleNull(
    { ...schema, default: preset },
    optional,
    tree.set(comment(schema.description ?? ""), ...modifiers),
  );
}
