import type { JsonSchema } from "@helmgen/template";
import type { ValuePath } from "../conversion.js";
import { memberSchema } from "../plan/declared.js";

/** What is known of the data that a piece of TypeScript stands for. */
export type Type =
  | {
      readonly kind: "string" | "integer" | "number" | "boolean";
      readonly constant?: string | number | boolean;
    }
  | { readonly kind: "absent" }
  | { readonly kind: "list"; readonly item: Type }
  | { readonly kind: "map"; readonly fields: ReadonlyMap<string, Type>; readonly rest?: Type | undefined }
  | { readonly kind: "union"; readonly options: readonly Type[] }
  | Declared;

/** What a schema describes. TypeScript takes it for its default's type if it has a path, and else for `any`. */
export interface Declared {
  readonly kind: "declared";
  readonly schema: JsonSchema;
  readonly isOptional: boolean;
  readonly path?: ValuePath | undefined;
}

export type Kind = Exclude<Type["kind"], "union" | "declared">;

export const STRING: Type = { kind: "string" };
export const INTEGER: Type = { kind: "integer" };
export const NUMBER: Type = { kind: "number" };
export const BOOLEAN: Type = { kind: "boolean" };
export const ABSENT: Type = { kind: "absent" };
export const NEVER: Type = { kind: "union", options: [] };
export const ANY: Type = { kind: "declared", schema: {}, isOptional: true };
export const OPEN_MAP: Type = { kind: "map", fields: new Map(), rest: ANY };
export const STRING_MAP: Type = { kind: "map", fields: new Map(), rest: STRING };

export function listOf(item: Type): Type {
  return { kind: "list", item };
}

export function unionOf(...types: readonly Type[]): Type {
  if (types.length === 1) return types[0] as Type;
  const options = [...new Set(types.flatMap(optionsOf))];
  return options.length === 1 ? (options[0] as Type) : { kind: "union", options };
}

export function optionsOf(type: Type): readonly Type[] {
  return type.kind === "union" ? type.options : [type];
}

export function present(type: Type): Type {
  const options = optionsOf(type).filter(({ kind }) => kind !== "absent");
  return unionOf(...options.map((one) => (one.kind === "declared" ? { ...one, isOptional: false } : one)));
}

const SCHEMA_KINDS: Readonly<Record<string, Kind>> = {
  string: "string",
  integer: "integer",
  number: "number",
  boolean: "boolean",
  array: "list",
  object: "map",
};

/** What it can be when Helm renders, apart from absent. */
export function kindsOf(type: Type): Kind[] {
  return optionsOf(type).flatMap((one): Kind[] => {
    if (one.kind !== "declared") return one.kind === "absent" || one.kind === "union" ? [] : [one.kind];
    return [one.schema.type ?? Object.keys(SCHEMA_KINDS)].flat().flatMap((name) => SCHEMA_KINDS[name] ?? []);
  });
}

export function isOnly(type: Type, ...kinds: readonly Kind[]): boolean {
  return kindsOf(type).every((kind) => kinds.includes(kind));
}

export function mayBe(type: Type, ...kinds: readonly Kind[]): boolean {
  return kindsOf(type).some((kind) => kinds.includes(kind));
}

export function mayBeAbsent(type: Type): boolean {
  return optionsOf(type).some((one) => one.kind === "absent" || (one.kind === "declared" && one.isOptional));
}

/** The type under a key, or with `null` that of any item or entry. */
export function memberOf(type: Type, key: string | null): Type {
  const members = optionsOf(type).map((one): Type => {
    if (one.kind === "list") return one.item;
    if (one.kind === "map") {
      if (key === null) return unionOf(...one.fields.values(), one.rest ?? NEVER);
      return one.fields.get(key) ?? unionOf(one.rest ?? NEVER, ABSENT);
    }
    if (one.kind !== "declared") return NEVER;
    const schema = memberSchema(one.schema, key);
    const isRequired = key !== null && !one.isOptional && one.schema.required?.includes(key) === true;
    const isOptional = !isRequired || [schema.type ?? "null"].flat().includes("null");
    const isListed = key !== null && Object.hasOwn(one.schema.properties ?? {}, key);
    return {
      kind: "declared",
      schema,
      isOptional,
      path: one.path && isListed ? [...one.path, key] : undefined,
    };
  });
  const member = unionOf(...members);
  return optionsOf(member).length === 0 ? ANY : member;
}

/** The type that TypeScript may give a value of the chart, or `undefined` for `any`. */
export function compilerType(type: Declared): Type | undefined {
  if (!type.path) return undefined;
  const { default: preset, properties = {} } = type.schema;
  const keys = Object.keys(properties);
  if (keys.length > 0) return { kind: "map", fields: new Map(keys.map((key) => [key, memberOf(type, key)])) };
  if (Array.isArray(preset)) return listOf(ANY);
  if (preset === undefined || preset === null || preset === "") return undefined;
  if (typeof preset === "object") return OPEN_MAP;
  return typeof preset === "string" ? STRING : typeof preset === "number" ? NUMBER : BOOLEAN;
}

/** Whether TypeScript lets a key be read from a value of the chart. */
export function compilerAllows(type: Declared, key: string): boolean {
  if (Object.hasOwn(type.schema.properties ?? {}, key)) return true;
  const own = compilerType(type);
  return !own || (own.kind === "map" && own.rest !== undefined);
}
