import type { JsonSchema } from "../../typing/schema.js";
import { alternatives, asSchema, defined } from "../keywords.js";
import { dereferenced } from "../pointers.js";
import { mapSchema } from "../traverse.js";

const JOINABLE = [
  "type",
  "description",
  "title",
  "properties",
  "required",
  "additionalProperties",
  "propertyNames",
];
/** Two recursive objects can have an intersection without end. */
const MAX_DEPTH = 16;

/**
 * Writes each intersection of objects as one object. Closed one by one, the members of an `allOf` would refuse each
 * other's keys. Where they cannot be joined, they are kept open.
 */
export function joinIntersections(document: JsonSchema): JsonSchema {
  const join = (first: unknown, second: unknown, depth: number): JsonSchema | undefined => {
    const [a, b] = [dereferenced(asSchema(first), document), dereferenced(asSchema(second), document)];
    if (depth > MAX_DEPTH) return undefined;
    const [union, other] = isBareUnion(a) ? [a, b] : [b, a];
    if (isBareUnion(union)) {
      const members = alternatives(union)?.map((member) => join(member, other, depth + 1));
      return members?.includes(undefined) ? undefined : { [union.oneOf ? "oneOf" : "anyOf"]: members };
    }
    if (!isJoinable(a) || !isJoinable(b)) return undefined;

    const properties = new Map(Object.entries(a.properties ?? {}));
    for (const [key, schema] of Object.entries(b.properties ?? {})) {
      const own = properties.get(key);
      properties.set(
        key,
        own ? (join(own, schema, depth + 1) ?? both(asSchema(own), asSchema(schema))) : schema,
      );
    }
    const required = [...new Set([...(a.required ?? []), ...(b.required ?? [])])];
    const additionalProperties = a.additionalProperties || b.additionalProperties;
    return defined({
      ...a,
      ...b,
      properties: Object.fromEntries(properties),
      required,
      additionalProperties,
    });
  };

  return mapSchema(document, (schema) => {
    const { allOf, ...own } = schema;
    if (!allOf || allOf.length < 2) return schema;
    const [first, ...others] = allOf.map(asSchema);
    const joined = others.reduce((sum, member) => sum && join(sum, member, 0), first);
    return joined ? { ...joined, ...own } : { ...own, allOf: allOf.map(keptOpen) };
  });
}

function isBareUnion(schema: JsonSchema): boolean {
  return (
    Object.keys(schema).every((keyword) => /^(?:anyOf|oneOf|description)$/.test(keyword)) &&
    !!alternatives(schema)
  );
}

function isJoinable(schema: JsonSchema): boolean {
  return schema.type === "object" && Object.keys(schema).every((keyword) => JOINABLE.includes(keyword));
}

function both(a: JsonSchema, b: JsonSchema): JsonSchema {
  if (JSON.stringify(a) === JSON.stringify(b)) return a;
  return defined({ default: a.default ?? b.default, allOf: [a, b].map(keptOpen) });
}

function keptOpen(member: JsonSchema | boolean): JsonSchema | boolean {
  if (typeof member === "boolean") return member;
  if (member.properties) return { ...member, additionalProperties: member.additionalProperties || true };
  return defined({ ...member, anyOf: member.anyOf?.map(keptOpen), oneOf: member.oneOf?.map(keptOpen) });
}
