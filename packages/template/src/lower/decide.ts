import type { Place } from "@helmgen/core";
import { junction, literal, negation, nilTest, TRUE } from "../model/make.js";
import { isMap, valuesGiven } from "../model/null-entries.js";
import { isTrueWhenGiven } from "../model/promises.js";
import { mayHaveNullKey } from "../model/structure.js";
import type { Choice, Term } from "../model/terms.js";
import { isPath } from "../model/traverse.js";
import { isCollection, isKeyed } from "../model/types.js";
import { contents } from "./contents.js";
import { anyHolds, assume, inside, isNullable } from "./facts.js";
import { presence } from "./presence.js";
import type { Scope } from "./scope.js";

/** The simplest condition that is true where `term` is: a literal, if that is already known here. */
export function decide(term: Term, scope: Scope): Term {
  if (scope.facts.get(term) === "truthy") return TRUE;
  switch (term.kind) {
    case "literal":
      return literal(Boolean(term.value));
    case "annotated":
      return term.attributes.block ? term : decide(term.body, scope);
    case "logic": {
      if (term.operator === "not") {
        const operand = decide(term.operands[0] as Term, scope);
        if (operand.kind === "comparison" && operand.operator === "eq") return { ...operand, operator: "ne" };
        const twice = operand.kind === "logic" && operand.operator === "not";
        return twice ? (operand.operands[0] as Term) : negation(operand);
      }
      let inner = scope;
      const operands = term.operands.map((operand, index) => {
        const isImplied =
          term.operator === "and" &&
          mayHaveNullKey(operand) &&
          shows(term.operands.slice(index + 1), operand, scope);
        const decided = decide(isImplied ? nilTest("nonEmpty", operand) : operand, inner);
        inner = assume(inner, operand, term.operator === "and");
        return decided;
      });
      const joined = junction(term.operator, operands);
      const holds = joined.kind === "logic" && joined.operator === "or" && anyHolds(joined.operands, scope);
      return holds ? TRUE : joined;
    }
    case "nilTest": {
      const { of, test } = term;
      if (of.kind === "literal") return literal(of.value !== null && (test === "present" || of.value !== ""));
      if (test === "set" && of.type.kind === "string") return decide(of, scope);
      if (scope.facts.get(of) === "truthy") return TRUE;
      const mayBeBlank = test === "set" && (of.type.kind === "any" || of.type.kind === "scalar");
      if (test === "nonEmpty") return term;
      if (!mayBeBlank && !isNullable(of, scope)) return TRUE;
      return isPath(of) && isTrueWhenGiven(of, test === "set") ? of : term;
    }
    default:
      if (term.type.kind === "any" && mayHaveNullKey(term)) return anyWithoutNulls(term);
      return isCollection(term.type)
        ? (contents(term, scope) ?? (mayHaveNullKey(term) ? valuesGiven(term) : term))
        : term;
  }
}

/** The truth of a value that may be an object with nothing but nulls. */
function anyWithoutNulls(value: Term): Term {
  return junction("and", [
    nilTest("nonEmpty", value),
    junction("or", [negation(isMap(value)), valuesGiven(value)]),
  ]);
}

/** Whether an object has a key that is not null where all of `conditions` hold. */
function shows(conditions: readonly Term[], object: Term, scope: Scope): boolean {
  return assume(inside(scope), junction("and", conditions)).facts.get(object) === "truthy";
}

/** `term` without the choices at its top that are already decided here, or `undefined` if that leaves nothing. */
export function settle(term: Term | undefined, scope: Scope): Term | undefined {
  if (term?.kind === "annotated") return settle(term.body, scope) && term;
  if (term?.kind !== "choice") return term;
  const condition = decide(term.condition, scope);
  if (condition.kind !== "literal") return term;
  return settle(condition.value ? term.body : term.otherwise, scope);
}

/** A choice on a map as Go's plain `with`, which serves wherever the body gives nothing unless the map has a value. */
export function withPlainTest(term: Choice, scope: Scope, place: Place): Choice {
  const { condition, body, otherwise, focused } = term;
  const map = condition.kind === "nilTest" && condition.test === "present" ? condition.of : condition;
  if (!focused || otherwise || body === map || !isPath(map) || !isKeyed(map.type)) return term;
  const decided = decide(condition, scope);
  if (decided === map || decided.kind === "literal") return term;
  const gives = presence(body, inside(scope), place);
  return gives && shows([gives], map, scope) ? { ...term, condition: nilTest("nonEmpty", map) } : term;
}
