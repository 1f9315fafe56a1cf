import { isExact, negation, nilTest } from "../model/make.js";
import type { Comparison, Logic, NilTest, Term } from "../model/terms.js";
import { isNumeric, type Kind } from "../model/types.js";
import { asText } from "./as-text.js";
import { apply, type Code, constant } from "./code.js";
import { coerce } from "./coerce.js";
import { decide } from "./decide.js";
import { expression } from "./expression.js";
import { assume, isNullable } from "./facts.js";
import { mayHoldNullKey, nullKeys, withoutNullKeys } from "./null-keys.js";
import { repeatablePresence } from "./presence.js";
import type { Scope } from "./scope.js";

/** Code that is true to Go's `if` exactly where `term` is true. */
export function condition(term: Term, scope: Scope): Code {
  const decided = decide(term, scope);
  switch (decided.kind) {
    case "logic":
      return logicCode(decided, scope);
    case "comparison":
      return comparisonCode(decided, scope);
    case "nilTest":
      return nilTestCode(decided, scope);
    default:
      return expression(decided, scope);
  }
}

/** As `condition`, but a Go `bool`. Go's `and` and `or` give one of their operands. */
export function truthValue(term: Term, scope: Scope): Code {
  const decided = decide(term, scope);
  const code = condition(decided, scope);
  return givesBool(decided, scope) ? code : apply("not", apply("not", code));
}

/** `ternary yes no test`, with the arms swapped where that spares a `not`. */
export function ternary(yes: Code, no: Code, test: Term, scope: Scope): Code {
  const decided = decide(test, scope);
  const isNegated = decided.kind === "nilTest" && !GO_KINDS[decided.of.type.kind];
  return isNegated || !givesBool(decided, scope)
    ? apply("ternary", no, yes, truthValue(negation(decided), scope))
    : apply("ternary", yes, no, truthValue(decided, scope));
}

function givesBool(term: Term, scope: Scope): boolean {
  if (term.kind === "logic")
    return term.operator === "not" || term.operands.every((o) => givesBool(o, scope));
  if (term.kind === "nilTest") return term.test !== "nonEmpty" && !ownCondition(term, scope);
  return term.type.kind === "boolean" && !isNullable(term, scope);
}

function logicCode({ operator, operands }: Logic, scope: Scope): Code {
  const [first] = operands;
  if (operator === "not" && first?.kind === "nilTest" && !ownCondition(first, scope))
    return missingCode(first, scope);
  let inner = scope;
  const codes = operands.map((operand) => {
    const code = condition(operand, inner);
    inner = assume(inner, operand, operator === "and");
    return code;
  });
  return apply(operator, ...codes);
}

const GO_KINDS: Partial<Record<Kind, string>> = { string: "string", boolean: "bool" };

function nilTestCode(term: NilTest, scope: Scope): Code {
  if (term.test === "nonEmpty") return expression(term.of, scope);
  const known = ownCondition(term, scope);
  if (known) return condition(known, scope);
  const goKind = GO_KINDS[term.of.type.kind];
  if (goKind) return apply("kindIs", constant(goKind), expression(term.of, scope));
  return apply("not", missingCode(term, scope));
}

function missingCode({ test, of }: NilTest, scope: Scope): Code {
  const code = expression(of, scope);
  if (test === "nonEmpty") return apply("not", code);
  const mayBeBlank = test === "set" && (of.type.kind === "any" || of.type.kind === "scalar");
  if (mayBeBlank) return apply("has", code, apply("list", constant(null), constant("")));
  return apply("kindIs", constant("invalid"), code);
}

/** Whether a named template gives anything is best asked of its own condition, and not of its output. */
export function ownCondition({ test, of }: NilTest, scope: Scope): Term | undefined {
  if (test !== "present" || of.kind !== "include") return undefined;
  return repeatablePresence(of.template, scope);
}

function comparisonCode({ operator, left, right }: Comparison, scope: Scope): Code {
  const sides = [left, right];
  const both = (kind: Kind): boolean => sides.every((side) => side.type.kind === kind);
  const compare = (form: (side: Term) => Code): Code => apply(operator, ...sides.map(form));
  const numerically = (): Code =>
    compare((side) => {
      if (!both("integer")) return coerce(side, "float", scope);
      const code = expression(side, scope);
      return isExact(side) ? code : apply("int64", code);
    });

  if (operator !== "eq" && operator !== "ne") {
    return sides.some((side) => side.type.kind === "string")
      ? compare((side) => asText(side, scope))
      : numerically();
  }

  const other = left.type.kind === "never" ? right : right.type.kind === "never" ? left : undefined;
  if (other) {
    const present = nilTest("present", other);
    return truthValue(operator === "ne" ? present : negation(present), scope);
  }
  if (both("string") || both("boolean")) return compare((side) => expression(side, scope));
  if (sides.every((side) => isNumeric(side.type) && !isNullable(side, scope))) return numerically();
  if (sides.some((side) => GO_KINDS[side.type.kind])) {
    const equal = apply("deepEqual", ...sides.map((side) => expression(side, scope)));
    return operator === "eq" ? equal : apply("not", equal);
  }
  const keys = nullKeys(sides, scope);
  const asData = (side: Term): Code =>
    withoutNullKeys(coerce(side, "value", scope), mayHoldNullKey(side) ? keys : [], scope);
  // JSON is the one form in which 1 from a file and 1 from `--set` are the same at any depth.
  return compare((side) =>
    side.kind === "literal" && isExact(side) ? constant(String(side.value)) : apply("toJson", asData(side)),
  );
}
