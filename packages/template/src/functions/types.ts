import { holdsDefaults } from "../model/defaults.js";
import { ABSENT, call, choice, negation } from "../model/make.js";
import { asOneValue, mayHaveNullKey } from "../model/structure.js";
import type { Term } from "../model/terms.js";
import { BOOLEAN, isNumeric, STRING, unify, withNullable } from "../model/types.js";
import type { Data, Present } from "../typing/data.js";
import type { Expr, Ref } from "../typing/forms.js";
import type { Text } from "../typing/templated.js";
import type { HelmFunction } from "./entry.js";
import { expose, invoke, subjectLast } from "./expose.js";
import { goKindOf, isTruthy, numberOf } from "./models.js";
import { DEFAULT, FLOAT, HAS_WORD, INT64, KIND_IS, TO_JSON } from "./primitives.js";
import { lower } from "./strings.js";

/** The kinds that Go tells apart. A number is `float64` from a file, and `int64` from `--set`. */
type GoKind = "string" | "bool" | "int" | "int64" | "float64" | "slice" | "map" | "invalid";

/** Go's kind of a value. Null is `invalid`. */
export const kindOf: (given: unknown) => Expr<string> = expose({
  name: "kindOf",
  takes: ["asIs"],
  gives: STRING,
  search: { model: ([value]) => goKindOf(value), exhaustive: true, takesAnyText: true },
});

/** Whether a value has this Go kind. */
export const kindIs: (given: unknown, kind: GoKind) => Expr<boolean> = expose(KIND_IS, subjectLast);

/** Go's type of a value. */
export const typeOf: (given: unknown) => Expr<string> = expose({
  name: "typeOf",
  takes: ["asIs"],
  gives: STRING,
});

/** Whether a value has this Go type. */
export const typeIs: (given: unknown, type: Text) => Expr<boolean> = expose(
  { name: "typeIs", takes: ["text", "asIs"], gives: BOOLEAN },
  subjectLast,
);

/** Whether a value is a number, from a file or from `--set`. */
export const isNumber: (given: unknown) => Expr<boolean> = expose(HAS_WORD, ([given]) => [
  kindOf(given),
  ["int", "int64", "float64"],
]);

/** Whether a value is null, `false`, `0`, `""`, or a list or map with nothing in it. */
export const empty: (given: unknown) => Expr<boolean> = expose({
  name: "empty",
  mend: (given) => (mayHaveNullKey(given) ? negation(given) : undefined),
  takes: ["value"],
  gives: BOOLEAN,
  search: { model: ([value]) => !isTruthy(value), exhaustive: true, takesAnyText: true },
});

/** Go reads `nan` and `inf` as numbers. JSON has no such numbers, so they come back from it as 0. */
const FINITE: HelmFunction = {
  ...FLOAT,
  mend: (given) => (mayBeInfinite(given) ? call(FLOAT, call(TO_JSON, call(FLOAT, given))) : undefined),
};

function mayBeInfinite(given: Term): boolean {
  if (given.kind === "literal") return /inf|nan/i.test(`${given.value}`);
  return !isNumeric(given.type) && given.type.kind !== "boolean";
}

/** The number that a string or number holds, or 0 if it holds none, as `2Gi`, ` 1` and `nan` do. `true` gives 1. */
export const toNumber: (given: Text) => Expr<number> = expose(FINITE);

/** As `toNumber`, without the fraction. A string is read as decimal, whatever zeros it starts with. */
export const toInteger: (given: Text) => Expr<number> = expose(INT64, ([given]) => [invoke(FINITE, given)]);

/** Helm's own conversion. Unlike `toInteger`, it reads `"0440"` as octal, as a file mode is meant, and `"0x1f"` as hexadecimal. */
export const int: (given: Text) => Expr<number> = expose({
  ...INT64,
  name: "int",
  search: {
    model: ([value]) => (/^0[0-7]+$/.test(`${value}`) ? Number(`0o${value}`) : Math.trunc(numberOf(value))),
  },
});

/** Whether a value is `true`, `yes`, `y`, `on` or `1`, in any case. */
export const toBoolean: (given: Text) => Expr<boolean> = expose(HAS_WORD, ([given]) => [
  lower(given as Text),
  ["true", "yes", "y", "on", "1"],
]);

/** The first value that is not `empty`, or null. Unlike `fallback()`, it passes over `false` and `0`. */
export const coalesce: <const Values extends readonly unknown[]>(
  ...values: Values
) => Ref<Data<Values[number]> | undefined> = expose({
  name: "coalesce",
  mend: (...values) =>
    values.some(needsChoice)
      ? values.reduceRight<Term>((other, value) => choice(value, asOneValue(value), other), ABSENT)
      : undefined,
  takes: ["value"],
  variadic: true,
  gives: (...values) => withNullable(unify(values), true),
  passes: { as: "whole", start: 0 },
  search: { exhaustive: true },
});

/** `other` where `value` is `empty`. Unlike `fallback()`, it also replaces `false`, `0` and an empty list or map. */
const orDefault: <const Value, const Other>(value: Value, other: Other) => Ref<Present<Value> | Data<Other>> =
  expose({
    ...DEFAULT,
    // A list or map that is absent stays so, and one that is written out leaves out its absent members.
    takesFor: (args) => args.map(({ kind }) => (kind === "list" || kind === "mapping" ? "value" : "asIs")),
    gives: (other, value = other) => unify([withNullable(value, false), other]),
    mend: (other, value = other) =>
      needsChoice(value) || needsChoice(other)
        ? choice(value, asOneValue(value), asOneValue(other))
        : undefined,
    passes: { as: "whole", start: 0 },
  });

export { orDefault as default };

/** Go's own test would count an object's nulls, and a field's default is only followed through a choice. */
function needsChoice(value: Term): boolean {
  return mayHaveNullKey(value) || holdsDefaults(value.type);
}
