import { type AnyNode, comment, note, stringify } from "@helmgen/core";
import type { JsonSchema } from "../typing/schema.js";
import { asSchema, typeNames } from "./keywords.js";

/** A key without a default, as lines that the installer can uncomment. */
export function commentedOut(key: string, schema: JsonSchema, heading?: AnyNode): AnyNode[] {
  const lines = stringify(new Map([[key, placeholder(schema)]]), { template: false, indentLists: true });
  const example = note(lines, comment(lines, "verbatim"));
  if (heading) return [heading, example];
  return schema.description ? [note(schema.description), example] : [example];
}

function placeholder(schema: JsonSchema): unknown {
  const sample = schema.default ?? schema.examples?.[0] ?? schema.enum?.[0] ?? schema.const;
  if (sample !== undefined) return sample;
  if (schema.properties) {
    return new Map(
      Object.entries(schema.properties).map(([key, property]) => [key, placeholder(asSchema(property))]),
    );
  }
  const name = typeNames(schema)?.[0];
  if (name === "integer" || name === "number") return Math.max(0, schema.minimum ?? 0);
  if (name) return { string: "", boolean: false, array: [], object: {} }[name] ?? null;
  return schema.anyOf?.[0] ? placeholder(asSchema(schema.anyOf[0])) : null;
}
