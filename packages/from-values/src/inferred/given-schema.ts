import type { AnyNode, Mapping } from "@helmgen/core";
import type { JsonSchema as GivenSchema } from "@helmgen/template";
import { admitsNull, asSchema, orNull } from "@helmgen/template/internal";
import { childrenOf } from "../data.js";
import type { JsonSchema } from "../schema/json-schema.js";
import { toSchema } from "../schema/to-schema.js";
import type { Declared } from "./tree.js";

/**
 * A user's schema in the form that `toSchema()` gives: with a property and a description for each key of a group, and a
 * `default` for each other value. An object of which the schema says nothing is one value, so that templates take it
 * as it comes.
 */
export function givenSchema(given: GivenSchema, tree: Mapping, declared: Declared): JsonSchema {
  const holdsDeclaration = (node: AnyNode): boolean =>
    declared.has(node) || childrenOf(node).some(([, child]) => holdsDeclaration(child));

  const complete = (own: GivenSchema, node: AnyNode, inferred: JsonSchema): JsonSchema => {
    const { description, properties } = inferred;
    const schema = { ...(description && { description }), ...own } as JsonSchema;
    const isGroup = node === tree || own.properties || own.type === "object" || holdsDeclaration(node);
    if (!properties || !isGroup) return { ...schema, default: null };

    const members = Object.entries(properties).map(([key, property]) => {
      const part = asSchema(own.properties && Object.hasOwn(own.properties, key) && own.properties[key]);
      const member = complete(part, node.kind === "mapping" ? (node.get(key) as AnyNode) : node, property);
      return [key, own.required?.includes(key) ? neverNull(member) : orNull(member)];
    });
    const { default: _, type, ...keywords } = schema;
    return { type, ...keywords, properties: { ...own.properties, ...Object.fromEntries(members) } };
  };

  return { ...complete(given, tree, toSchema(tree)), type: "object" };
}

/** A key that admits null is never required. */
function neverNull(schema: JsonSchema): JsonSchema {
  return schema.type === undefined && admitsNull(schema) ? { not: { type: "null" }, ...schema } : schema;
}
