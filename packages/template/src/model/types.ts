import type { JsonSchema } from "../typing/schema.js";

/**
 * A `scalar` is a string, number or boolean, such as an int-or-string. An `object` has declared fields, and a `map`
 * has any keys. `never` is the type of what gives no value.
 */
export type Kind =
  "string" | "integer" | "number" | "boolean" | "scalar" | "list" | "map" | "object" | "any" | "never";

/** What is known of a value before Helm runs. It decides how the value is printed, compared and guarded. */
export interface ValueType {
  readonly kind: Kind;
  readonly nullable: boolean;
  /** The items of a list, or what the undeclared keys of a map or an open object hold. */
  readonly item?: ValueType | undefined;
  readonly fields?: ReadonlyMap<string, ValueType> | undefined;
  /** The declaration that this type was read from. */
  readonly schema?: JsonSchema | undefined;
}

export const STRING: ValueType = { kind: "string", nullable: false };
export const INTEGER: ValueType = { kind: "integer", nullable: false };
export const NUMBER: ValueType = { kind: "number", nullable: false };
export const BOOLEAN: ValueType = { kind: "boolean", nullable: false };
export const ANY: ValueType = { kind: "any", nullable: true };
export const NEVER: ValueType = { kind: "never", nullable: false };
export const NOTHING: ValueType = { kind: "never", nullable: true };

export function listOf(item: ValueType): ValueType {
  return { kind: "list", nullable: false, item };
}

export function mapOf(item: ValueType): ValueType {
  return { kind: "map", nullable: false, item };
}

type Parts = Pick<ValueType, "item" | "fields">;

/** A type whose parts are worked out when first read, since few are, and a recursive type has no end. */
export class LazyType implements ValueType {
  readonly kind: Kind;
  readonly nullable: boolean;
  readonly schema: JsonSchema | undefined;
  #parts: Parts | (() => Parts);

  constructor(kind: Kind, nullable: boolean, schema: JsonSchema | undefined, parts: Parts | (() => Parts)) {
    this.kind = kind;
    this.nullable = nullable;
    this.schema = schema;
    this.#parts = parts;
  }

  get item(): ValueType["item"] {
    return this.#read().item;
  }

  get fields(): ValueType["fields"] {
    return this.#read().fields;
  }

  #read(): Parts {
    if (typeof this.#parts === "function") this.#parts = this.#parts();
    return this.#parts;
  }
}

export function withNullable(type: ValueType, nullable: boolean): ValueType {
  return type.nullable === nullable ? type : new LazyType(type.kind, nullable, type.schema, type);
}

export function isNumeric({ kind }: ValueType): boolean {
  return kind === "integer" || kind === "number";
}

export function isKeyed({ kind }: ValueType): boolean {
  return kind === "map" || kind === "object";
}

export function isCollection(type: ValueType): boolean {
  return type.kind === "list" || isKeyed(type);
}

/** The type of whatever a collection holds. */
export function contentOf(type: ValueType): ValueType {
  if (!isCollection(type)) return ANY;
  const content = unify([...(type.fields?.values() ?? []), type.item ?? NEVER]);
  return content.kind === "never" ? ANY : content;
}

/** Recursive types have no end, so what lies deeper than this counts as `any`. */
const UNIFY_DEPTH = 6;

/** The narrowest type that covers all of `types`. */
export function unify(types: readonly ValueType[], depth = 0): ValueType {
  if (types.length === 1) return types[0] as ValueType;
  const nullable = types.some((type) => type.nullable);
  const real = [...new Set(types)].filter((type) => type.kind !== "never");
  if (real.length < 2) return withNullable(real[0] ?? NEVER, nullable);

  const all = (test: (type: ValueType) => boolean): boolean => real.every(test);
  const { kind } = real[0] as ValueType;
  if (all((type) => type.kind !== "any" && !isCollection(type))) {
    if (all((type) => type.kind === kind)) return { kind, nullable };
    return { kind: all(isNumeric) ? "number" : "scalar", nullable };
  }
  if (depth < UNIFY_DEPTH && all((type) => type.kind === "list")) {
    const items = real.map((type) => type.item ?? ANY);
    return { kind, nullable, item: unify(items, depth + 1) };
  }
  if (depth < UNIFY_DEPTH && all(isKeyed)) return unifyKeyed(real, nullable, depth + 1);
  return { kind: "any", nullable };
}

function unifyKeyed(types: readonly ValueType[], nullable: boolean, depth: number): ValueType {
  const fields = new Map<string, ValueType>();
  for (const name of new Set(types.flatMap((type) => [...(type.fields?.keys() ?? [])]))) {
    const each = types.map((type) => type.fields?.get(name) ?? withNullable(type.item ?? NEVER, true));
    fields.set(name, unify(each, depth));
  }
  const items = types.flatMap((type) => type.item ?? []);
  const kind = types.every((type) => type.kind === "map") ? "map" : "object";
  return { kind, nullable, fields, item: items.length > 0 ? unify(items, depth) : undefined };
}
