import type { JsonSchema } from "../typing/schema.js";
import { remember } from "./remember.js";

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
  /** The types that this one covers. With a `schema` they are the members of a union; without, values met here. */
  readonly sources?: readonly ValueType[] | undefined;
  /** The type of an argument is its one source, and this is that of its parameter, whose defaults come second. */
  readonly parameter?: ValueType | undefined;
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

type Parts = Pick<ValueType, "item" | "fields" | "sources" | "parameter">;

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

  get sources(): ValueType["sources"] {
    return this.#read().sources;
  }

  get parameter(): ValueType["parameter"] {
    return this.#read().parameter;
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

/** `any`, for a value that may have come from one of `sources`, and so may have their defaults. */
export function anyOf(sources: readonly ValueType[], nullable = true): ValueType {
  return sources.length > 0 ? { kind: "any", nullable, sources } : withNullable(ANY, nullable);
}

/** Types made from others are remembered, so that a long chain of them is worked out in one pass. */
const contents = new WeakMap<ValueType, ValueType>();

/** The type of whatever a collection holds. */
export function contentOf(type: ValueType): ValueType {
  const item = isCollection(type) && !type.fields?.size ? type.item : undefined;
  if (item && item.kind !== "never") return item;
  return remember(contents, type, () => {
    if (!isCollection(type)) return anyOf(type.kind === "any" ? (type.sources?.map(contentOf) ?? []) : []);
    const content = unify([...(type.fields?.values() ?? []), type.item ?? NEVER]);
    return content.kind === "never" ? ANY : content;
  });
}

/** The type of what is under a key or an index, before any default. `undefined` if nothing can be there. */
export function memberOf(type: ValueType, key: string | number): ValueType | undefined {
  if (type.kind === "any")
    return new LazyType("any", true, undefined, () => ({
      sources: type.sources?.flatMap((one) => memberOf(one, key) ?? []),
    }));
  if (type.kind === "list") return typeof key === "number" ? withNullable(type.item ?? ANY, true) : undefined;
  if (!isKeyed(type)) return undefined;
  return type.fields?.get(`${key}`) ?? (type.item && withNullable(type.item, true));
}

/** The narrowest type that covers all of `types`. */
export function unify(types: readonly ValueType[]): ValueType {
  if (types.length === 1) return types[0] as ValueType;
  const nullable = types.some((type) => type.nullable);
  const sources = [...new Set(types)].filter((type) => type.kind !== "never");
  if (sources.length < 2) return withNullable(sources[0] ?? NEVER, nullable);

  const all = (test: (type: ValueType) => boolean): boolean => sources.every(test);
  const { kind } = sources[0] as ValueType;
  if (all((type) => type.kind !== "any" && !isCollection(type))) {
    if (all((type) => type.kind === kind)) return { kind, nullable };
    return { kind: all(isNumeric) ? "number" : "scalar", nullable };
  }
  if (all((type) => type.kind === "list"))
    return new LazyType(kind, nullable, undefined, () => ({
      sources,
      item: unify(sources.map(({ item }) => item ?? ANY)),
    }));
  if (!all(isKeyed)) return anyOf(sources, nullable);
  // Where only a map can be absent, the result is absent as a map is: it counts as empty.
  const isMap = (type: ValueType): boolean => type.kind === "map";
  const asMap = all(isMap) || (nullable && types.every((type) => isMap(type) || !type.nullable));
  return new LazyType(asMap ? "map" : "object", nullable, undefined, () => unifiedEntries(sources));
}

function unifiedEntries(sources: readonly ValueType[]): Parts {
  const fields = new Map<string, ValueType>();
  for (const name of fieldNames(sources))
    fields.set(name, unify(sources.map((type) => memberOf(type, name) ?? NOTHING)));
  const items = sources.flatMap((type) => type.item ?? []);
  return { sources, fields, item: items.length > 0 ? unify(items) : undefined };
}

export function fieldNames(types: readonly ValueType[]): Set<string> {
  return new Set(types.flatMap((type) => [...(type.fields?.keys() ?? [])]));
}

/** The type of a map with some of the entries of one of `type`. */
export function subsetOf(type: ValueType): ValueType {
  return new LazyType(type.kind === "object" ? "object" : "map", false, undefined, () => {
    const fields = new Map([...(type.fields ?? [])].map(([key, field]) => [key, withNullable(field, true)]));
    // A key that is left out takes its default along.
    return { fields, item: contentOf(type), sources: [type, NO_ENTRIES] };
  });
}

/** As a source of a type: its value may have no defaults at all. */
export const NO_ENTRIES: ValueType = mapOf(NEVER);

/** The type that a value has once it is handed on: a list or map that is nil becomes an empty one. */
export function emptyWhenNil(type: ValueType): ValueType {
  return type.kind === "list" || type.kind === "map" ? withNullable(type, false) : type;
}
