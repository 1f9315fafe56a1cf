import { remember } from "../model/remember.js";
import type { Call, Comparison, Fact, NamedTemplate, Term } from "../model/terms.js";
import type { Scope } from "./scope.js";

/** The scope in which `condition` is known to hold, or, with `holds` false, known not to. */
export function assume(scope: Scope, condition: Term, holds = true): Scope {
  const facts = new Map(scope.facts);
  deduce(facts, condition, holds);
  return { ...scope, facts };
}

/** A named template is compiled once, so it knows nothing of the conditions around its calls. */
export function inside(scope: Scope): Scope {
  return scope.facts.size === 0 ? scope : { ...scope, facts: new Map() };
}

function deduce(facts: Map<Term, Fact>, term: Term, truth: boolean): void {
  if (term.kind === "logic" && term.operator === "not") {
    for (const operand of term.operands) deduce(facts, operand, !truth);
  } else if (term.kind === "logic" && truth === (term.operator === "and")) {
    for (const operand of term.operands) deduce(facts, operand, truth);
  } else if (truth && term.kind === "nilTest") {
    learn(facts, term.of, term.test === "set" && term.of.type.kind === "string" ? "truthy" : "present");
  } else if (term.kind === "comparison") {
    if (truth) learn(facts, term, "truthy");
    for (const side of sidesShown(term, truth)) learn(facts, side, "present");
  } else if (truth) {
    learn(facts, term, "truthy");
    if (term.kind === "call") deduceFromCall(facts, term);
    if (term.kind === "logic") deduceFromAny(facts, term.operands);
  }
}

/** The sides of a comparison that cannot be nil, as nil would have given the other answer. */
function sidesShown({ operator, left, right }: Comparison, truth: boolean): Term[] {
  const whereNil = (constant: Term, isLeft: boolean): boolean | undefined => {
    if (constant.kind !== "literal" || constant.value === null) return undefined;
    if (operator === "eq" || operator === "ne") return operator === "ne";
    const order = typeof constant.value === "string" ? constant.value.length : Number(constant.value);
    const difference = isLeft ? order : -order;
    return { lt: difference < 0, le: difference <= 0, gt: difference > 0, ge: difference >= 0 }[operator];
  };
  return [
    ...(whereNil(right, false) === !truth ? [left] : []),
    ...(whereNil(left, true) === !truth ? [right] : []),
  ];
}

function deduceFromCall(facts: Map<Term, Fact>, { callee, args }: Call): void {
  const [proven, fact] = callee.proves?.(...args) ?? [];
  if (proven && fact) learn(facts, proven, fact);
}

/** Where one of `conditions` holds, what each of them shows does. */
function deduceFromAny(facts: Map<Term, Fact>, conditions: readonly Term[]): void {
  const cases = conditions.map((condition) => {
    const shown = new Map<Term, Fact>();
    deduce(shown, condition, true);
    return shown;
  });
  for (const term of cases[0]?.keys() ?? []) {
    const shown = cases.map((each) => each.get(term));
    if (!shown.includes(undefined))
      learn(facts, term, shown.every((fact) => fact === shown[0]) ? (shown[0] as Fact) : "present");
  }
}

function learn(facts: Map<Term, Fact>, term: Term, fact: Fact): void {
  if (!facts.has(term) || (fact !== "present" && facts.get(term) !== "string")) facts.set(term, fact);
  if (term.kind === "field") learn(facts, term.of, "truthy");
  if (term.kind === "call" && term.callee.name === "index") learn(facts, term.args[0] as Term, "present");
  if (term.kind === "tpl") learn(facts, term.of, "present");
}

/** Whether an `or` that is known to hold here has no operands but these. */
export function anyHolds(conditions: readonly Term[], scope: Scope): boolean {
  const isAmong = (term: Term): boolean =>
    conditions.includes(term) ||
    (term.kind === "logic" &&
      term.operator === "or" &&
      term.operands.length > 0 &&
      term.operands.every(isAmong));
  for (const [term, fact] of scope.facts) if (fact === "truthy" && isAmong(term)) return true;
  return false;
}

const nullableBodies = new WeakMap<NamedTemplate, boolean>();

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
      return remember(nullableBodies, term.template, () => isNullable(term.template.body, inside(scope)));
    case "tpl":
      return isNullable(term.of, scope);
    default:
      return true;
  }
}
