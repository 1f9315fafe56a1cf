import { loopOver } from "../constructs/loops.js";
import { reference } from "../constructs/reference.js";
import { TemplateError } from "../errors.js";
import { toTerm } from "../model/convert.js";
import { hasDefault, holdsDefaults } from "../model/defaults.js";
import { call, choice, comparison, concat, fallbackTerm, literal } from "../model/make.js";
import { hasGiven, keysGiven } from "../model/null-entries.js";
import { read } from "../model/read.js";
import { asOneValue, mayHaveNullKey } from "../model/structure.js";
import type { Term } from "../model/terms.js";
import type { ValueType } from "../model/types.js";
import { anyOf, contentOf, LazyType, NO_ENTRIES } from "../model/types.js";
import type { ItemOf, Merged, Present } from "../typing/data.js";
import type { Expr, OpenRef, Ref } from "../typing/forms.js";
import type { Text } from "../typing/templated.js";
import type { HelmFunction } from "./entry.js";
import { checked, expose, invoke, type MapInput } from "./expose.js";
import { entriesOf } from "./models.js";
import { DEEP_COPY, GET, HAS_KEY, KEYS, OMIT, SORT } from "./primitives.js";

type Subset = <const M extends MapInput>(
  entries: M,
  ...names: readonly Text[]
) => Ref<string extends keyof Present<M> ? Present<M> : Partial<Present<M>>>;

/** Whether the map has this key. */
export const hasKey: (entries: MapInput, key: Text) => Expr<boolean> = expose({
  ...HAS_KEY,
  mend: (map, key) => (key && mayHaveNullKey(map) ? hasGiven(map, key) : undefined),
});

const READ: HelmFunction = {
  ...GET,
  mend: (map, key) => (key && holdsDefaults(map.type) ? withDefaults(map, key) : undefined),
};

/** The value under a key that Helm works out, or null. */
export const get: <const M extends MapInput>(entries: M, key: Text) => Ref<ItemOf<M> | undefined> =
  expose(READ);

/**
 * The value at a path of keys, or `other` where one of them is absent. Unlike `fallback()`, it keeps `""`. A value on the
 * way that is no map stops the render.
 */
export const dig: (entries: MapInput, path: readonly [Text, ...Text[]], other: unknown) => OpenRef = expose(
  {
    name: "dig",
    takes: ["value"],
    variadic: true,
    takesFor: (args) => [...args.slice(2).map(() => "text" as const), "value", "map"],
    gives: (...args) => {
      const [other, map] = args.slice(-2) as [ValueType, ValueType];
      return anyOf([args.slice(0, -2).reduce((of) => contentOf(of), map), other]);
    },
    fallible: true,
    // Helm's own knows no defaults, and takes a null for an entry.
    mend: (...args) => {
      const [other, map] = args.slice(-2) as [Term, Term];
      if (isUndeclared(map.type) && !holdsDefaults(other.type)) return undefined;
      const found = args.slice(0, -2).reduce((of, key) => call(READ, of, key), map);
      return fallbackTerm(found, asOneValue(other), "present");
    },
  },
  ([entries, path, other]) => {
    if (Array.isArray(path) && path.length > 0) return [...path, other, reference(checked(entries, "map"))];
    throw new TemplateError("EXPRESSION_MISUSE", "fn.dig() needs an array of keys, as its second argument");
  },
);

function isUndeclared(type: ValueType): boolean {
  const { kind, sources, fields } = type;
  if (sources || fields?.size) return false;
  return kind === "any" || (kind === "map" && contentOf(type).kind === "any");
}

/** A computed key reads a field as its name does. */
function withDefaults(map: Term, key: Term): Term {
  const names = [...(map.type.fields?.keys() ?? [])].filter((name) => hasDefault(map.type, [name]));
  const isNamed = (name: string): Term =>
    key.kind === "literal" ? literal(key.value === name) : comparison("eq", concat([key]), literal(name));
  return names.reduce<Term>(
    (other, name) => choice(isNamed(name), read(map, name), other),
    call(GET, map, key),
  );
}

/** The keys, sorted. */
export const keys: (entries: MapInput) => Ref<string[]> = expose(SORT, ([entries]) => [
  invoke({ ...KEYS, mend: (map) => (mayHaveNullKey(map) ? keysGiven(map) : undefined) }, entries),
]);

/** The values, in the order of their keys. Helm's own `values` has a new order at each render. */
export const values = <const M extends MapInput>(entries: M): Ref<ItemOf<M>[]> =>
  reference(asOneValue(loopOver("values", reference(checked(entries, "map")), toTerm)));

/** Only the given keys. */
export const pick: Subset = expose({
  ...OMIT,
  name: "pick",
  search: {
    model: ([map, ...keys]) => Object.fromEntries(entriesOf(map).filter(([key]) => keys.includes(key))),
  },
});

/** Without the given keys. */
export const omit: Subset = expose(OMIT);

const MERGE_OVERWRITE: HelmFunction = {
  name: "mergeOverwrite",
  takes: ["map"],
  variadic: true,
  gives: (...parts) => mergedDeeply(parts),
  passes: { as: "members", start: 0 },
  search: { model: (maps) => Object.fromEntries(maps.flatMap(entriesOf)) },
};

/** Helm changes the first map, and with it the maps that it has taken over from any but the last. */
const withCopies = (parts: unknown[]): unknown[] =>
  parts.map((part, index) => (index > 0 && index === parts.length - 1 ? part : invoke(DEEP_COPY, part)));

/**
 * As `merge()`, but maps under the same key are merged too. Later ones win, and none of them changes. An
 * installer's null hides nothing, except in a tree that is encoded without a chart.
 */
export const mergeDeep: <const Parts extends readonly MapInput[]>(...parts: Parts) => Ref<Merged<Parts>> =
  expose({ ...MERGE_OVERWRITE, takes: ["value", "withoutNulls"], defaultsWin: true }, (parts) => [
    {},
    ...parts.map((part) => invoke(DEEP_COPY, part)),
  ]);

/** As `mergeDeep`, but a null is an entry and replaces an earlier one, as in Helm. None of the maps changes. */
export const mergeOverwrite: <const Parts extends readonly [MapInput, ...MapInput[]]>(
  ...parts: Parts
) => Ref<Merged<Parts>> = expose(MERGE_OVERWRITE, withCopies);

/**
 * The first map, filled in from the others at any depth. As in Helm, and unlike in `merge()`, earlier maps win, except
 * with a value that is `empty`: `false` and `0` are replaced too. None of the maps changes.
 */
export const merge: <const Parts extends readonly [MapInput, ...MapInput[]]>(
  ...parts: Parts
) => Ref<Merged<Parts[number][]>> = expose(
  {
    ...MERGE_OVERWRITE,
    name: "merge",
    search: { model: (maps) => Object.fromEntries(maps.toReversed().flatMap(entriesOf)) },
  },
  withCopies,
);

/** Nothing is known of what two maps under one key come to, except where their defaults come from. */
function mergedDeeply(sources: readonly ValueType[]): ValueType {
  return new LazyType("map", false, undefined, () => ({
    sources: [...sources, NO_ENTRIES],
    item: anyOf(sources.map(contentOf)),
  }));
}
