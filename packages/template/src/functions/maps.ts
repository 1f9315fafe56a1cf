import { loopOver } from "../constructs/loops.js";
import { reference } from "../constructs/reference.js";
import { toTerm } from "../model/convert.js";
import { hasDefault, holdsDefaults } from "../model/defaults.js";
import { call, choice, comparison, concat, literal } from "../model/make.js";
import { hasGiven, keysGiven } from "../model/null-entries.js";
import { read } from "../model/read.js";
import { asOneValue, mayHaveNullKey } from "../model/structure.js";
import type { Term } from "../model/terms.js";
import type { ValueType } from "../model/types.js";
import { anyOf, contentOf, LazyType, NO_ENTRIES } from "../model/types.js";
import type { ItemOf, Merged, Present } from "../typing/data.js";
import type { Expr, Ref } from "../typing/forms.js";
import type { Text } from "../typing/templated.js";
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

/** The value under a key that Helm works out, or null. */
export const get: <const M extends MapInput>(entries: M, key: Text) => Ref<ItemOf<M> | undefined> = expose({
  ...GET,
  mend: (map, key) => (key && holdsDefaults(map.type) ? withDefaults(map, key) : undefined),
});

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

/**
 * As `merge()`, but maps under the same key are merged too. Later ones win, and none of them changes. An
 * installer's null hides nothing, except in a tree that is encoded without a chart.
 */
export const mergeDeep: <const Parts extends readonly MapInput[]>(...parts: Parts) => Ref<Merged<Parts>> =
  expose(
    {
      name: "mergeOverwrite",
      takes: ["value", "withoutNulls"],
      variadic: true,
      gives: (...parts) => mergedDeeply(parts),
      passes: { as: "members", start: 0 },
      search: { model: (maps) => Object.fromEntries(maps.flatMap(entriesOf)) },
    },
    (parts) => [{}, ...parts.map((part) => invoke(DEEP_COPY, part))],
  );

/** Nothing is known of what two maps under one key come to, except where their defaults come from. */
function mergedDeeply(sources: readonly ValueType[]): ValueType {
  return new LazyType("map", false, undefined, () => ({
    sources: [...sources, NO_ENTRIES],
    item: anyOf(sources.map(contentOf)),
  }));
}
