import { loopOver } from "../constructs/loops.js";
import { reference } from "../constructs/reference.js";
import { toTerm } from "../model/convert.js";
import { ANY, mapOf } from "../model/types.js";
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
export const hasKey: (entries: MapInput, key: Text) => Expr<boolean> = expose(HAS_KEY);

/** The value under a key that Helm works out, or null. */
export const get: <const M extends MapInput>(entries: M, key: Text) => Ref<ItemOf<M> | undefined> =
  expose(GET);

/** The keys, sorted. */
export const keys: (entries: MapInput) => Ref<string[]> = expose(SORT, ([entries]) => [
  invoke(KEYS, entries),
]);

/** The values, in the order of their keys. Helm's own `values` has a new order at each render. */
export const values = <const M extends MapInput>(entries: M): Ref<ItemOf<M>[]> =>
  reference(loopOver("values", reference(checked(entries, "map")), toTerm));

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

/** As `merge()`, but maps under the same key are merged too. Later ones win, and none of them changes. */
export const mergeDeep: <const Parts extends readonly MapInput[]>(...parts: Parts) => Ref<Merged<Parts>> =
  expose(
    {
      name: "mergeOverwrite",
      takes: ["value"],
      variadic: true,
      gives: mapOf(ANY),
      passes: { as: "members", start: 0 },
      search: { model: (maps) => Object.fromEntries(maps.flatMap(entriesOf)) },
    },
    (parts) => [{}, ...parts.map((part) => invoke(DEEP_COPY, part))],
  );
