import { isEmptyTextMeant } from "@helmgen/template/internal";
import table from "./types.json" with { type: "json" };

/** What a field of a Kubernetes resource takes, as far as TypeScript checks it. */
export type Field =
  | {
      readonly kind: "string";
      readonly words?: readonly string[];
      /** Kubernetes tells `""` from null here. */
      readonly isEmptyMeant?: true;
      /** It takes any text, with spaces, quotes and line breaks. */
      readonly isFree?: true;
    }
  | { readonly kind: "integer" | "number" | "boolean" | "scalar" }
  | { readonly kind: "array" | "map"; readonly item: Field | undefined }
  | { readonly kind: "object"; readonly name: string };

/** A kind that `k8s.resource()` makes. */
export interface BuiltIn {
  readonly apiVersion: string;
  readonly isNamespaced: boolean;
  readonly field: Field;
}

// The table is written by apps/kubernetes-schemas, which says how to read it.
const KINDS: ReadonlyMap<string, string[]> = new Map(Object.entries(table.kinds));
const TYPES: ReadonlyMap<string, Readonly<Record<string, string>>> = new Map(Object.entries(table.types));

/** What all resources have in common. */
export const ANY_RESOURCE: Field = { kind: "object", name: "Resource" };

export function builtIn(kind: string | undefined): BuiltIn | undefined {
  const [apiVersion, scope] = KINDS.get(kind ?? "") ?? [];
  if (!apiVersion) return undefined;
  return {
    apiVersion,
    isNamespaced: scope !== "cluster",
    field: { kind: "object", name: `${apiVersion}/${kind}` },
  };
}

/** The field under a key. It is `undefined` if nothing is known of it. */
export function fieldAt(parent: Field | undefined, key: string | undefined): Field | undefined {
  if (parent?.kind === "map") return parent.item;
  const declared = parent && key !== undefined ? declarationOf(parent, key) : undefined;
  const field = declared === undefined ? undefined : decoded(declared.replace(/!$/, ""));
  if (FREE_TEXTS.has(key ?? "")) return withFreeText(field);
  return field?.kind === "string" && isEmptyTextMeant(key ?? "") ? { ...field, isEmptyMeant: true } : field;
}

const FREE_TEXTS: ReadonlySet<string> = new Set([
  "annotations",
  "args",
  "command",
  "data",
  "stringData",
  "value",
]);

function withFreeText(field: Field | undefined): Field | undefined {
  if (field?.kind === "array" || field?.kind === "map") return { ...field, item: withFreeText(field.item) };
  return field?.kind === "string" ? { ...field, isFree: true } : field;
}

export function itemOf(parent: Field | undefined): Field | undefined {
  return parent?.kind === "array" ? parent.item : undefined;
}

export function hasField(parent: Field, key: string): boolean {
  return parent.kind === "map" || declarationOf(parent, key) !== undefined;
}

export function requiredKeys(field: Field | undefined): string[] {
  const fields = Object.entries((field?.kind === "object" && TYPES.get(field.name)) || {});
  return fields.filter(([, declared]) => declared.endsWith("!")).map(([key]) => key);
}

function declarationOf(parent: Field, key: string): string | undefined {
  const fields = parent.kind === "object" ? TYPES.get(parent.name) : undefined;
  return fields && Object.hasOwn(fields, key) ? fields[key] : undefined;
}

function decoded(text: string): Field | undefined {
  if (text === "any") return undefined;
  if (text.startsWith("[")) return { kind: "array", item: decoded(text.slice(1)) };
  if (text.startsWith("{")) return { kind: "map", item: decoded(text.slice(1)) };
  if (text.startsWith("=")) return { kind: "string", words: text.slice(1).split("|") };
  return text.includes("/") ? { kind: "object", name: text } : { kind: text as "string" };
}
