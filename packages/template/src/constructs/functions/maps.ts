import { toTerm } from "../../model/convert.js";
import { argument } from "../../model/make.js";
import { ANY, BOOLEAN, listOf, mapOf, STRING, withNullable } from "../../model/types.js";
import type { ItemOf, Merged, Present } from "../../typing/data.js";
import type { Expr, Ref } from "../../typing/forms.js";
import type { Text } from "../../typing/templated.js";
import { loopOver } from "../loops.js";
import { reference } from "../reference.js";
import { content, direct, type MapInput, map, PASSES, piped, STRINGS, text, value } from "./signature.js";

type Subset<M> = Ref<string extends keyof Present<M> ? Present<M> : Partial<Present<M>>>;

function subset<T>(name: string, entries: unknown, names: readonly Text[]): T {
  return direct(name, mapOf(content(map(entries))), [map(entries), ...names.map(text)]);
}

/** Whether the map has this key. */
export const hasKey = (entries: MapInput, key: Text): Expr<boolean> =>
  direct("hasKey", BOOLEAN, [map(entries), text(key)]);

/** The value under a key that Helm works out, or null. */
export const get = <const M extends MapInput>(entries: M, key: Text): Ref<ItemOf<M> | undefined> =>
  direct("index", withNullable(content(map(entries)), true), [map(entries), text(key)], PASSES);

/** The keys, sorted. */
export const keys = (entries: MapInput): Ref<string[]> =>
  piped("sortAlpha", listOf(STRING), [argument("asIs", toTerm(direct("keys", STRINGS, [map(entries)])))]);

/** The values, in the order of their keys. Helm's own `values` has a new order at each render. */
export const values = <const M extends MapInput>(entries: M): Ref<ItemOf<M>[]> =>
  reference(loopOver("values", reference(map(entries).term), toTerm));

/** Only the given keys. */
export const pick = <const M extends MapInput>(entries: M, ...names: readonly Text[]): Subset<M> =>
  subset("pick", entries, names);

/** Without the given keys. */
export const omit = <const M extends MapInput>(entries: M, ...names: readonly Text[]): Subset<M> =>
  subset("omit", entries, names);

/** As `merge()`, but maps under the same key are merged too. Later ones win, and none of them changes. */
export function mergeDeep<const Parts extends readonly MapInput[]>(...parts: Parts): Ref<Merged<Parts>> {
  const copies = parts.map((part) => value(direct("deepCopy", mapOf(ANY), [map(part)])));
  return direct("mergeOverwrite", mapOf(ANY), [value({}), ...copies]);
}
