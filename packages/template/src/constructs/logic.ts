import { TemplateError } from "../errors.js";
import { toTerm } from "../model/convert.js";
import { comparison, negation, nilTest } from "../model/make.js";
import type { Comparison, Logic } from "../model/terms.js";
import { BOOLEAN, isCollection, isNumeric, type ValueType } from "../model/types.js";
import type { Data, Present } from "../typing/data.js";
import type { Each, Either, Expr, When } from "../typing/forms.js";
import type { Optional } from "../typing/templated.js";
import { reference } from "./reference.js";

/** What can be tested. As in Helm, `false`, `0`, `""`, null and an empty list or map are false. */
export type Condition = boolean | undefined | Expr<unknown> | When<unknown> | Either<unknown> | Each<unknown>;

function logic(operator: Logic["operator"], operands: readonly unknown[]): Expr<boolean> {
  return reference({ kind: "logic", operator, operands: operands.map(toTerm), type: BOOLEAN });
}

/** True where `condition` is false. */
export function not(condition: Condition): Expr<boolean> {
  return logic("not", [condition]);
}

/** True where all conditions are. It stops at the first that is false. */
export function and(...conditions: readonly Condition[]): Expr<boolean> {
  return logic("and", conditions);
}

/** True where any condition is. It stops at the first that is true. */
export function or(...conditions: readonly Condition[]): Expr<boolean> {
  return logic("or", conditions);
}

/** False where `value` is null, absent or `""`. `false` and `0` are set. */
export function isSet(value: Condition): Expr<boolean> {
  return reference(nilTest("set", toTerm(value)));
}

/** Refuses, at compile time, two things that can never be equal. */
type Comparable<A, B> = NoInfer<
  [Data<B>] extends [null | undefined]
    ? unknown
    : [Present<A> & Present<B>] extends [never]
      ? { neverEqualTo: Present<A> }
      : unknown
>;

type Ordering = <
  const A extends Optional<number> | Optional<string>,
  const B extends Optional<number> | Optional<string>,
>(
  a: A,
  b: B &
    NoInfer<
      [Loose<Present<A>> & Loose<Present<B>>] extends [never] ? { notOrderedWith: Present<A> } : unknown
    >,
) => Expr<boolean>;

type Loose<T> = T extends string ? string : T extends number ? number : T;

function compare(operator: Comparison["operator"], a: unknown, b: unknown): Expr<boolean> {
  const [left, right] = [toTerm(a), toTerm(b)];
  const families = new Set([family(left.type), family(right.type)].filter(Boolean));
  const ordered = operator !== "eq" && operator !== "ne";
  if (families.size > 1 || (ordered && (families.has("boolean") || families.has("collection")))) {
    const reason = `${operator}() cannot compare the types ${left.type.kind} and ${right.type.kind}; convert with str\`…\` or fn.toNumber()`;
    throw new TemplateError("WRONG_TYPE", reason);
  }
  // As a nil test, it also spares the code under it its guards.
  if (!ordered && right.kind === "literal" && right.value === null) {
    const present = nilTest("present", left);
    return reference(operator === "ne" ? present : negation(present));
  }
  return reference(comparison(operator, left, right));
}

function family(type: ValueType): string | undefined {
  if (isNumeric(type)) return "number";
  if (isCollection(type)) return "collection";
  return type.kind === "string" || type.kind === "boolean" ? type.kind : undefined;
}

/** True where both hold the same data, whether a number came from a file or from `--set`. */
export function eq<const A, const B>(a: A, b: B & Comparable<A, B>): Expr<boolean> {
  return compare("eq", a, b);
}

/** The opposite of `eq`. */
export function ne<const A, const B>(a: A, b: B & Comparable<A, B>): Expr<boolean> {
  return compare("ne", a, b);
}

/** `a < b`, for numbers or strings. An absent number counts as 0, here and in the three below. */
export const lt: Ordering = (a, b) => compare("lt", a, b);

/** `a <= b` */
export const le: Ordering = (a, b) => compare("le", a, b);

/** `a > b` */
export const gt: Ordering = (a, b) => compare("gt", a, b);

/** `a >= b` */
export const ge: Ordering = (a, b) => compare("ge", a, b);
