import { toTerm } from "../../model/convert.js";
import { argument } from "../../model/make.js";
import type { Argument } from "../../model/terms.js";
import { BOOLEAN, INTEGER, NUMBER, STRING, unify, withNullable } from "../../model/types.js";
import type { Data } from "../../typing/data.js";
import type { Expr, Ref } from "../../typing/forms.js";
import type { Text } from "../../typing/templated.js";
import { direct, list, PASSES, piped, text, value } from "./signature.js";

/** The kinds that Go tells apart. A number is `float64` from a file, and `int64` from `--set`. */
type GoKind = "string" | "bool" | "int" | "int64" | "float64" | "slice" | "map" | "invalid";

const asIs = (given: unknown): Argument => argument("asIs", toTerm(given));

/** Go's kind of a value. Null is `invalid`. */
export const kindOf = (given: unknown): Expr<string> => direct("kindOf", STRING, [asIs(given)]);

/** Whether a value has this Go kind. */
export const kindIs = (given: unknown, kind: GoKind): Expr<boolean> =>
  direct("kindIs", BOOLEAN, [text(kind), asIs(given)], {
    proves: typeof kind === "string" && kind !== "invalid" ? toTerm(given) : undefined,
  });

/** Go's type of a value. */
export const typeOf = (given: unknown): Expr<string> => direct("typeOf", STRING, [asIs(given)]);

/** Whether a value has this Go type. */
export const typeIs = (given: unknown, type: Text): Expr<boolean> =>
  direct("typeIs", BOOLEAN, [text(type), asIs(given)]);

/** Whether a value is a number, from a file or from `--set`. */
export const isNumber = (given: unknown): Expr<boolean> =>
  direct("has", BOOLEAN, [text(kindOf(given)), list(["int", "int64", "float64"])], { proves: toTerm(given) });

/** Whether a value is null, `false`, `0`, `""`, or a list or map with nothing in it. */
export const empty = (given: unknown): Expr<boolean> => direct("empty", BOOLEAN, [value(given)]);

/** The number that a string or number holds, or 0 if it holds none. */
export const toNumber = (given: Text): Expr<number> => piped("float64", NUMBER, [value(given)]);

/** The same without its fraction. A string is read as decimal, whatever zeros it starts with. */
export const toInteger = (given: Text): Expr<number> => piped("int64", INTEGER, [value(toNumber(given))]);

/** Whether a value is `true`, `yes`, `y`, `on` or `1`, in any case. */
export const toBoolean = (given: Text): Expr<boolean> =>
  direct("has", BOOLEAN, [
    text(piped("lower", STRING, [text(given)])),
    list(["true", "yes", "y", "on", "1"]),
  ]);

/** The first value that is not `empty`, or null. Unlike `fallback()`, it passes over `false` and `0`. */
export function coalesce<const Values extends readonly unknown[]>(
  ...values: Values
): Ref<Data<Values[number]> | undefined> {
  const args = values.map(value);
  return direct("coalesce", withNullable(unify(args.map(({ term }) => term.type)), true), args, PASSES);
}
