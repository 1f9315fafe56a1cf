import { toTerm } from "../../model/convert.js";
import { argument, concat } from "../../model/make.js";
import type { Argument } from "../../model/terms.js";
import { BOOLEAN, INTEGER, isCollection, listOf, STRING, withNullable } from "../../model/types.js";
import type { ItemOf } from "../../typing/data.js";
import type { Expr, Ref } from "../../typing/forms.js";
import type { Text } from "../../typing/templated.js";
import { loopOver } from "../loops.js";
import {
  content,
  data,
  direct,
  FALLIBLE,
  int,
  type ListInput,
  list,
  listResult,
  type MapInput,
  type NumberInput,
  PASSES,
  piped,
  STRINGS,
  text,
} from "./signature.js";

type Items<L> = Ref<ItemOf<L>[]>;

function rearranged<T>(name: string, items: Argument, result = listOf): T {
  return piped(name, result(content(items)), [items]);
}

function picked<T>(name: string, items: Argument): T {
  return piped(name, withNullable(content(items), true), [items], PASSES);
}

/** A list whose numbers can be compared. */
const comparable = (items: unknown): Argument => ({ ...list(items), need: "data" });

/** A list whose items Go prints as `str` does. */
function printable(items: unknown): Argument {
  const given = list(items);
  const { kind, nullable } = content(given);
  if (kind === "string" && !nullable) return given;
  return argument(
    "list",
    loopOver("each", items, (item) => concat([toTerm(item)])),
  );
}

/** The first item, or null. */
export const first = <const L extends ListInput>(items: L): Ref<ItemOf<L> | undefined> =>
  picked("first", list(items));

/** The last item, or null. */
export const last = <const L extends ListInput>(items: L): Ref<ItemOf<L> | undefined> =>
  picked("last", list(items));

/** All but the first item. */
export const rest = <const L extends ListInput>(items: L): Items<L> =>
  rearranged("rest", list(items), listResult);

/** All but the last item. */
export const initial = <const L extends ListInput>(items: L): Items<L> =>
  rearranged("initial", list(items), listResult);

/** In the opposite order. */
export const reverse = <const L extends ListInput>(items: L): Items<L> => rearranged("reverse", list(items));

/** Without the items that are `empty`. */
export const compact = <const L extends ListInput>(items: L): Items<L> => rearranged("compact", list(items));

/** Without repeats. */
export const uniq = <const L extends ListInput>(items: L): Items<L> => rearranged("uniq", comparable(items));

/** As strings, sorted. */
export const sortAlpha = (items: ListInput): Ref<string[]> => piped("sortAlpha", STRINGS, [printable(items)]);

/** The items as one text. */
export const join = (items: ListInput, separator: Text): Expr<string> =>
  piped("join", STRING, [text(separator), printable(items)]);

/** Whether the list holds `item`. */
export const has = (items: ListInput, item: unknown): Expr<boolean> =>
  direct("has", BOOLEAN, [data(item), comparable(items)]);

/** Without the given items. */
export const without = <const L extends ListInput>(items: L, ...unwanted: readonly unknown[]): Items<L> =>
  direct("without", listOf(content(list(items))), [comparable(items), ...unwanted.map(data)]);

/** The items from `start` up to `end`, which must lie within the list. */
export const slice = <const L extends ListInput>(items: L, start: NumberInput, end?: NumberInput): Items<L> =>
  direct(
    "slice",
    listResult(content(list(items))),
    [list(items), int(start), ...(end === undefined ? [] : [int(end)])],
    FALLIBLE,
  );

/** The item at an index that Helm works out, which must lie within the list. */
export const at = <const L extends ListInput>(items: L, index: NumberInput): Ref<ItemOf<L>> =>
  direct("index", content(list(items)), [list(items), int(index)], { ...PASSES, ...FALLIBLE });

/** The number of a list's items, a map's entries or a string's bytes. */
export function len(given: ListInput | MapInput | Text): Expr<number> {
  const term = toTerm(given);
  const need =
    term.type.kind === "any"
      ? "list"
      : isCollection(term.type)
        ? term.type.kind === "list"
          ? "list"
          : "map"
        : "text";
  return direct("len", INTEGER, [argument(need, term)]);
}
