import { admitsNull } from "../values/keywords.js";
import { remember } from "./remember.js";
import { contentOf, isKeyed, memberOf, type ValueType } from "./types.js";

// Helm applies no schema's defaults. So where values.yaml cannot supply one, as in a list's item, reading the field
// must. This file says what a type knows of such defaults.

/** Marks the schema of a property whose `default` its references must supply. */
export const IMPLIED: unique symbol = Symbol.for("helmgen.template.implied");

/** Marks the schema of a list or map whose default is empty, and so is just what a null stands for. */
export const NULL_IS_DEFAULT: unique symbol = Symbol.for("helmgen.template.nullIsDefault");

/** The default of a key. It stands in for an absent key only, and `nullable` says whether null may be there. */
export interface Default {
  readonly value: unknown;
  readonly nullable: boolean;
  readonly type: ValueType;
}

/** The way to a key, in which `null` is any member of a list or map. */
export type KeyPath = readonly (string | null)[];

/** One entry for each different default, and `undefined` for none, that a key may have where it is absent. */
export type Defaults = readonly (Default | undefined)[];

const known = new WeakMap<ValueType, Map<string, Defaults>>();

export function defaultsAt(type: ValueType, path: KeyPath): Defaults {
  const [step = null, ...rest] = path;
  if (rest.length > 0) {
    const inner = step === null ? contentOf(type) : memberOf(type, step);
    return inner ? defaultsAt(inner, rest) : [];
  }
  return step === null ? [] : defaultsOf(type, step);
}

/** The defaults of one of a type's own keys. */
export function defaultsOf(type: ValueType, key: string): Defaults {
  if (!type.sources) return ownDefaults(type, key);
  return remember(
    remember(known, type, () => new Map()),
    key,
    () => {
      const all = type.sources?.flatMap((source) => defaultsOf(source, key)) ?? [];
      const { parameter } = type;
      const completed = parameter ? all.flatMap((own) => own ?? defaultsOrNone(parameter, key)) : all;
      return [
        ...new Map(completed.map((one) => [one && JSON.stringify([one.value, one.nullable]), one])).values(),
      ];
    },
  );
}

function defaultsOrNone(type: ValueType, key: string): Defaults {
  const defaults = defaultsOf(type, key);
  return defaults.length > 0 ? defaults : [undefined];
}

function ownDefaults(type: ValueType, key: string): Defaults {
  if (!isKeyed(type) && type.kind !== "any") return [];
  const field = type.fields?.get(key);
  // A mapping that is written out has its values' types, marks and all, but no declaration of its own.
  if (!type.schema || !field?.schema || !(IMPLIED in field.schema))
    return field?.nullable === false ? [] : [undefined];
  const nullable = admitsNull(field.schema) && !(NULL_IS_DEFAULT in field.schema);
  return [{ value: field.schema.default, nullable, type: field }];
}

export function hasDefault(type: ValueType, path: KeyPath): boolean {
  return defaultsAt(type, path).some(Boolean);
}

/** A recursive type has no end, and a default that lies deeper than this lies higher up too. */
export const DEEPEST = 8;

/** Whether any key at any depth has a default. */
export function holdsDefaults(type: ValueType, depth = 0, seen = new Set<ValueType>()): boolean {
  if (depth > DEEPEST || seen.has(type)) return false;
  seen.add(type);
  if (type.schema && IMPLIED in type.schema && depth > 0) return true;
  const same = [...(type.sources ?? []), ...(type.parameter ? [type.parameter] : [])];
  if (same.length > 0) return same.some((source) => holdsDefaults(source, depth, seen));
  const inner = [...(type.fields?.values() ?? []), ...(type.item ? [type.item] : [])];
  return inner.some((member) => holdsDefaults(member, depth + 1, seen));
}
