import { argument, call, choice, nilTest } from "../model/make.js";
import type { NilTest, Term } from "../model/terms.js";
import { canFail } from "../model/traverse.js";
import { isCollection, unify, withNullable } from "../model/types.js";

/** `value` where it passes `test`, and `other` elsewhere. */
export function orDefault(value: Term, other: Term, test: NilTest["test"]): Term {
  if (value.kind === "literal")
    return value.value === null || (test === "set" && value.value === "") ? other : value;
  const type = unify([withNullable(value.type, false), other.type]);
  // Helm's `default` also drops `false` and `0`, so it is only right for strings. It works out both sides; `or` does not.
  if (test === "set" && value.type.kind === "string") {
    const [first, second] = [argument("value", value), argument("value", other)];
    return canFail(other)
      ? call("or", type, [first, second])
      : call("default", type, [second, first], { piped: true });
  }
  const condition = nilTest(test, value);
  if (canFail(other) || isCollection(value.type)) return { ...choice(condition, value, other), type };
  return call("ternary", type, [
    argument("asIs", value),
    argument("value", other),
    argument("bool", condition),
  ]);
}
