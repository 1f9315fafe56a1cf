import { fileURLToPath } from "node:url";
import { k8s } from "@helmgen/k8s";
import type { Schema } from "./constraints.js";

/** Where `@helmgen/from-chart` reads the types of fields from. */
export const FIELD_TYPES_FILE = fileURLToPath(
  new URL("../../../packages/from-chart/src/templates/kubernetes/types.json", import.meta.url),
);

interface Table {
  readonly kinds: readonly string[];
  readonly types: Readonly<Record<string, Schema>>;
}

/**
 * The kinds that `k8s.resource()` makes, and what TypeScript checks of their fields, from the full table. A field's type
 * is a JSON type, `scalar`, `any`, a type's name, `=A|B` for one of some words, `[T` for a list or `{T` for a map. A `!`
 * after it marks a required field.
 */
export function fieldTypes(fullTable: string): string {
  const table: Table = JSON.parse(fullTable);
  const kinds = new Map<string, string[]>();
  const types = new Map<string, Record<string, string>>([["Resource", { metadata: "meta/v1/ObjectMeta" }]]);

  /** `place` is the name for an object that the table spells out where it stands. */
  const encoded = (schema: Schema, place: string): string => {
    if (typeof schema.$ref === "string") return named(schema.$ref);
    if (schema.properties) return named(place, schema);
    if (Array.isArray(schema.enum)) return `=${schema.enum.join("|")}`;
    if (Array.isArray(schema.type) || schema["x-kubernetes-int-or-string"]) return "scalar";
    if (schema.items) return `[${encoded(schema.items as Schema, place)}`;
    if (schema.additionalProperties) return `{${encoded(schema.additionalProperties as Schema, place)}`;
    return typeof schema.type === "string" && schema.type !== "object" ? schema.type : "any";
  };
  const named = (name: string, definition = table.types[name]): string => {
    const { properties, required = [] } = definition as {
      properties?: Record<string, Schema>;
      required?: string[];
    };
    if (!properties) return "any";
    if (types.has(name)) return name;
    const fields: Record<string, string> = {};
    types.set(name, fields);
    for (const [key, schema] of Object.entries(properties))
      if (key !== "status")
        fields[key] = encoded(schema, `${name}.${key}`) + (required.includes(key) ? "!" : "");
    return name;
  };

  for (const name of table.kinds) {
    const kind = name.slice(name.lastIndexOf("/") + 1);
    const sample = sampleOf(kind);
    if (`${sample?.apiVersion}/${kind}` !== name || !sample) continue;
    kinds.set(kind, [sample.apiVersion, sample.metadata.namespace ? "namespace" : "cluster"]);
    named(name);
  }
  const lines = (map: ReadonlyMap<string, unknown>): string =>
    [...map]
      .map((entry) => entry.map((part) => JSON.stringify(part)).join(":"))
      .sort()
      .join(",\n");
  return `{"kinds":{\n${lines(kinds)}\n},"types":{\n${lines(types)}\n}}\n`;
}

interface Sample {
  readonly apiVersion: string;
  readonly metadata: { readonly namespace?: string };
}

/** A resource of the kind, if `k8s.resource()` makes any. */
function sampleOf(kind: string): Sample | undefined {
  try {
    return k8s.resource(kind as "Secret")({ metadata: { namespace: "any" } }) as Sample;
  } catch {
    return undefined;
  }
}
