import type { Term } from "../model/terms.js";
import type { Fact, Scope } from "./scope.js";

/** The scope in which `condition` is known to hold, or, with `holds` false, known not to. */
export function assume(scope: Scope, condition: Term, holds = true): Scope {
  const facts = new Map(scope.facts);

  const learn = (term: Term, fact: Fact): void => {
    if (facts.get(term) !== "truthy") facts.set(term, fact);
    if (term.kind === "field") learn(term.of, "truthy");
  };

  const visit = (term: Term, truth: boolean): void => {
    if (term.kind === "logic" && term.operator === "not") {
      for (const operand of term.operands) visit(operand, !truth);
    } else if (term.kind === "logic" && truth === (term.operator === "and")) {
      for (const operand of term.operands) visit(operand, truth);
    } else if (truth && term.kind === "nilTest") {
      learn(term.of, term.test === "set" && term.of.type.kind === "string" ? "truthy" : "present");
    } else if (truth) {
      learn(term, "truthy");
    }
  };

  visit(condition, holds);
  return { ...scope, facts };
}

/** Whether nil can arrive from `term` here. */
export function isNullable(term: Term, scope: Scope): boolean {
  if (!term.type.nullable || scope.facts.has(term)) return false;
  switch (term.kind) {
    case "field":
      return term.optional || isNullable(term.of, scope);
    case "choice":
      return (
        !term.otherwise ||
        isNullable(term.body, assume(scope, term.condition)) ||
        isNullable(term.otherwise, assume(scope, term.condition, false))
      );
    case "binding":
    case "annotated":
      return isNullable(term.body, scope);
    case "include":
      return isNullable(term.template.body, { ...scope, facts: new Map() });
    default:
      return true;
  }
}
