import { call, choice, comparison, junction, literal, negation, nilTest, variable } from "../model/make.js";
import { mayBeObject } from "../model/marks.js";
import { itemName } from "../model/names.js";
import { countGiven } from "../model/null-entries.js";
import { listTerm, loop, mayHaveNullKey } from "../model/structure.js";
import type { Term } from "../model/terms.js";
import { contentOf, INTEGER, listOf, STRING, type ValueType, withNullable } from "../model/types.js";
import type { ItemOf } from "../typing/data.js";
import type { Expr, Ref } from "../typing/forms.js";
import type { Text } from "../typing/templated.js";
import type { HelmFunction } from "./entry.js";
import { expose, type ListInput, type MapInput, type NumberInput, subjectLast } from "./expose.js";
import { isTruthy, itemsOf, textOf } from "./models.js";
import { AT, HAS, LEN, SORT } from "./primitives.js";

type Items<L> = Ref<ItemOf<L>[]>;
type OneItem = <const L extends ListInput>(items: L) => Ref<ItemOf<L> | undefined>;
type SomeItems = <const L extends ListInput>(items: L) => Items<L>;

const ONE_ITEM = {
  takes: ["list"],
  gives: (list: ValueType) => withNullable(contentOf(list), true),
  form: "piped",
  passes: { as: "member", start: 0, end: 1 },
} as const;

const SOME_ITEMS = {
  takes: ["list"],
  gives: (list: ValueType) => listOf(contentOf(list)),
  form: "piped",
  passes: { as: "members", start: 0, end: 1 },
} as const;

const BY_CONTENT = { ...SOME_ITEMS, passes: { ...SOME_ITEMS.passes, compares: true } } as const;

const SOME_OR_NIL = { ...SOME_ITEMS, givesNilSlice: true } as const;

const SLICE: HelmFunction = {
  ...SOME_OR_NIL,
  name: "slice",
  takes: ["list", "int", "int"],
  form: undefined,
  fallible: true,
};

const HOLDS: HelmFunction = { ...HAS, takesWhole: "compare" };

/** The items that pass `test`, if they are objects whose null keys Go's own comparison would count. */
function objectsWhere(list: Term, test: (item: Term, index: Term) => Term): Term | undefined {
  const content = contentOf(list.type);
  if (!mayBeObject(content)) return undefined;
  const [item, index] = [
    variable(itemName(list), "an item", content),
    variable("index", "an index", INTEGER),
  ];
  const kept = content.nullable ? choice(nilTest("present", item), item, literal(null)) : item;
  return listTerm([loop(list, item, index, choice(test(item, index), kept))]);
}

/** The first item, or null. */
export const first: OneItem = expose({ ...ONE_ITEM, name: "first" });

/** The last item, or null. */
export const last: OneItem = expose({ ...ONE_ITEM, name: "last" });

/** The item at an index that Helm works out, which must lie within the list. */
export const at: <const L extends ListInput>(items: L, index: NumberInput) => Ref<ItemOf<L>> = expose(AT);

/** All but the first item. */
export const rest: SomeItems = expose({
  ...SOME_OR_NIL,
  name: "rest",
  search: { model: ([list]) => itemsOf(list).slice(1) },
});

/** All but the last item. */
export const initial: SomeItems = expose({
  ...SOME_OR_NIL,
  name: "initial",
  search: { model: ([list]) => itemsOf(list).slice(0, -1) },
});

/** The items from `start` up to `end`, which must lie within the list. An empty list gives an empty one. */
export const slice: <const L extends ListInput>(items: L, start: NumberInput, end?: NumberInput) => Items<L> =
  expose(SLICE, ([items, start, end]) => (end === undefined ? [items, start] : [items, start, end]));

/** In the opposite order. */
export const reverse: SomeItems = expose({
  ...SOME_ITEMS,
  name: "reverse",
  search: { model: ([list]) => itemsOf(list).toReversed() },
});

/** Without the items that are `empty`. */
export const compact: SomeItems = expose({
  ...BY_CONTENT,
  name: "compact",
  mend: (list) => {
    if (!mayBeObject(contentOf(list.type))) return undefined;
    const item = variable(itemName(list), "an item", contentOf(list.type));
    return listTerm([loop(list, item, variable("index", "an index", INTEGER), choice(item, item))]);
  },
  search: { model: ([list]) => itemsOf(list).filter(isTruthy) },
});

/** Without repeats. */
export const uniq: SomeItems = expose({
  ...BY_CONTENT,
  name: "uniq",
  mendInChart: (list) =>
    objectsWhere(list, (item, index) => negation(call(HOLDS, item, call(SLICE, list, literal(0), index)))),
  takes: ["comparable"],
  search: { model: ([list]) => [...new Set(itemsOf(list))] },
});

/** Without the given items. */
export const without: <const L extends ListInput>(items: L, ...unwanted: readonly unknown[]) => Items<L> =
  expose({
    ...BY_CONTENT,
    name: "without",
    mendInChart: (list, ...unwanted) =>
      objectsWhere(list, (item) =>
        junction(
          "and",
          unwanted.map((other) => comparison("ne", item, other)),
        ),
      ),
    takes: ["comparable", "data"],
    variadic: true,
    form: undefined,
    search: { model: ([list, ...unwanted]) => itemsOf(list).filter((item) => !unwanted.includes(item)) },
  });

/** As strings, sorted by their bytes: `Z` comes before `a`, and `10` before `9`. */
export const sortAlpha: (items: ListInput) => Ref<string[]> = expose({
  ...SORT,
  takes: ["ownTexts"],
});

/** The items as one text. */
export const join: (items: ListInput, separator: Text) => Expr<string> = expose({
  name: "join",
  takes: ["text", "texts"],
  gives: STRING,
  form: "piped",
  search: {
    model: ([separator, list]) => itemsOf(list).map(textOf).join(textOf(separator)),
    takesAnyText: true,
  },
});

/** Whether the list holds `item`. */
export const has: (items: ListInput, item: unknown) => Expr<boolean> = expose(HOLDS, subjectLast);

/** The number of a list's items, a map's entries or a string's bytes. */
export const len: (given: ListInput | MapInput | Text) => Expr<number> = expose({
  ...LEN,
  mend: (given) => (mayHaveNullKey(given) ? countGiven(given) : undefined),
});
