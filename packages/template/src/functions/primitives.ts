import { subterms } from "../model/traverse.js";
import {
  ANY,
  BOOLEAN,
  contentOf,
  INTEGER,
  listOf,
  mapOf,
  NUMBER,
  STRING,
  subsetOf,
  withNullable,
} from "../model/types.js";
import type { HelmFunction } from "./entry.js";
import { entriesOf, goKindOf, itemsOf, numberOf, onText, textOf, utf8Length } from "./models.js";

// The entries of the functions that the compiler calls by itself. Most are in `fn` too.

export const HAS: HelmFunction = {
  name: "has",
  proves: (_, list) => [list, "present"],
  takes: ["data", "comparable"],
  gives: BOOLEAN,
  search: {
    model: ([item, list], { equal }) => itemsOf(list).some((each) => equal(each, item)),
    exhaustive: true,
    hints: "part",
    takesAnyText: true,
  },
};

/** `has`, for a list of words that a function gives only of a value that is there. */
export const HAS_WORD: HelmFunction = {
  ...HAS,
  takes: ["text", "list"],
  proves: (word) => [word && subterms(word)[0], "present"],
};

export const HAS_KEY: HelmFunction = {
  name: "hasKey",
  proves: (map) => [map, "present"],
  takes: ["map", "text"],
  gives: BOOLEAN,
  search: {
    model: ([map, key]) =>
      entriesOf(map).some(([name, value]) => name === textOf(key) && value !== undefined),
    exhaustive: true,
    hints: "part",
    takesAnyText: true,
  },
};

export const KIND_IS: HelmFunction = {
  name: "kindIs",
  takes: ["text", "asIs"],
  gives: BOOLEAN,
  proves: (kind, value) =>
    kind?.kind === "literal" && kind.value !== "invalid"
      ? [value, kind.value === "string" ? "string" : "present"]
      : undefined,
  search: { model: ([kind, value]) => goKindOf(value) === kind, exhaustive: true, takesAnyText: true },
};

export const GET: HelmFunction = {
  name: "index",
  takes: ["map", "text"],
  gives: (map) => withNullable(contentOf(map), true),
  passes: { as: "member", start: 0, end: 1 },
  search: { hints: "part" },
};

export const AT: HelmFunction = {
  ...GET,
  takes: ["list", "int"],
  gives: (list) => contentOf(list),
  fallible: true,
};

export const OMIT: HelmFunction = {
  name: "omit",
  takes: ["map", "text"],
  variadic: true,
  gives: subsetOf,
  passes: { as: "members", start: 0, end: 1 },
  search: {
    model: ([map, ...keys]) => Object.fromEntries(entriesOf(map).filter(([key]) => !keys.includes(key))),
  },
};

export const KEYS: HelmFunction = {
  name: "keys",
  takes: ["map"],
  gives: withNullable(listOf(STRING), true),
  search: { model: ([map]) => entriesOf(map).map(([key]) => key) },
};

/** For a list of strings that nothing else holds. */
export const SORT: HelmFunction = {
  name: "sortAlpha",
  takes: ["asIs"],
  gives: listOf(STRING),
  form: "piped",
  search: { model: ([list]) => itemsOf(list).map(textOf).sort() },
};

export const LEN: HelmFunction = {
  name: "len",
  takes: ["sized"],
  gives: INTEGER,
  exact: true,
  search: {
    model: ([value]) => (typeof value === "object" ? entriesOf(value).length : utf8Length(textOf(value))),
    exhaustive: true,
    takesAnyText: true,
  },
};

export const UNTIL: HelmFunction = {
  name: "until",
  takes: ["int"],
  gives: listOf(INTEGER),
  search: {
    model: ([count]) => Array.from({ length: Math.min(numberOf(count), 1000) }, (_, index) => index),
    exhaustive: true,
    sample: 2,
  },
};

export const UNTIL_STEP: HelmFunction = {
  ...UNTIL,
  name: "untilStep",
  takes: ["int", "int", "int"],
  search: { sample: 2 },
};

export const TO_JSON: HelmFunction = {
  name: "toJson",
  takes: ["value"],
  gives: STRING,
  form: "piped",
  search: { model: ([value]) => JSON.stringify(value ?? null), takesAnyText: true },
};

export const FROM_JSON: HelmFunction = {
  name: "fromJson",
  takes: ["text"],
  gives: withNullable(mapOf(ANY), true),
  form: "piped",
  search: { sample: "{}" },
};

export const FLOAT: HelmFunction = {
  name: "float64",
  takes: ["value"],
  gives: NUMBER,
  form: "piped",
  search: { model: ([value]) => numberOf(value) },
};

export const TRIM: HelmFunction = {
  name: "trim",
  takes: ["text"],
  gives: STRING,
  form: "piped",
  search: { model: onText(([text]) => text.trim()), takesAnyText: true },
};

export const SHA256: HelmFunction = {
  name: "sha256sum",
  takes: ["text"],
  gives: STRING,
  form: "piped",
  search: { takesAnyText: true, encodes: true },
};

export const REQUIRED: HelmFunction = {
  name: "required",
  takes: ["text", "asIs"],
  gives: (_, value = ANY) => withNullable(value, false),
  fallible: true,
  passes: { as: "whole", start: 1 },
  search: { model: ([, value]) => value, exhaustive: true },
};

export const INCLUDE: HelmFunction = {
  name: "include",
  takes: ["text", "asIs"],
  seesGoTypes: true,
  gives: STRING,
  fallible: true,
};

export const LOOKUP: HelmFunction = { name: "lookup", takes: ["text"], gives: mapOf(ANY), fallible: true };

export const TPL: HelmFunction = {
  name: "tpl",
  takes: ["text", "asIs"],
  gives: STRING,
  fallible: true,
  passes: { as: "whole", start: 0, end: 1 },
  search: { model: ([value]) => value, exhaustive: true },
};

export const DEEP_COPY: HelmFunction = {
  name: "deepCopy",
  takes: ["map"],
  gives: subsetOf,
  copies: true,
  passes: { as: "whole", start: 0 },
  search: { model: ([map]) => map, exhaustive: true },
};

/** Go's `and`, which gives its first operand that is empty, or else its last. */
export const AND: HelmFunction = { name: "and", takes: ["asIs"], variadic: true, gives: ANY };

export const DEFAULT: HelmFunction = { name: "default", takes: ["asIs", "asIs"], gives: ANY, form: "piped" };

export const WITHOUT: HelmFunction = {
  name: "without",
  takes: ["asIs", "asIs"],
  gives: listOf(ANY),
  passes: { as: "members", start: 0, end: 1 },
  search: {
    model: ([list, ...unwanted]) => itemsOf(list).filter((item) => !unwanted.includes(item ?? undefined)),
  },
};

export const VALUES: HelmFunction = {
  name: "values",
  takes: ["map"],
  gives: listOf(ANY),
  search: {
    model: ([map]) => entriesOf(map).map(([, value]) => value),
    exhaustive: true,
    takesAnyText: true,
  },
};

export const INT64: HelmFunction = {
  name: "int64",
  takes: ["value"],
  gives: INTEGER,
  form: "piped",
  exact: true,
  search: { model: ([value]) => Math.trunc(numberOf(value)) },
};

/** A value as Go prints it in a template, where nil gives nothing. */
export const PRINT: HelmFunction = {
  name: "print",
  takes: ["asIs"],
  gives: STRING,
  search: { model: textOf, takesAnyText: true },
};

/** For nil it gives nothing, not even the quotes. */
export const QUOTE: HelmFunction = {
  name: "quote",
  takes: ["asIs"],
  gives: STRING,
  form: "piped",
  search: { takesAnyText: true },
};
