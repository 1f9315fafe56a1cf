import type { Binding, Choice, Loop, Statement, Term } from "../model/terms.js";
import { mentions } from "../model/traverse.js";
import { isCollection } from "../model/types.js";
import type { PipeNode } from "../syntax/tree.js";
import { actionText, apply, assignment, type Code, constant, pipeline } from "./code.js";
import { asText, coerce } from "./coerce.js";
import { condition } from "./conditions.js";
import { decide, settle } from "./decide.js";
import { expression } from "./expression.js";
import { assume } from "./facts.js";
import { variableName } from "./paths.js";
import { declare, type Scope } from "./scope.js";

/** The start of a block or of one of its arms. `else` has no pipeline, and a hand-written action is all keyword. */
export interface Action {
  readonly keyword: string;
  readonly pipe?: PipeNode;
}

/** An action, the term under it, and the scope that the term has there. YAML and text share these. */
export interface Arm {
  readonly action: Action;
  readonly body: Term;
  readonly scope: Scope;
}

export function printAction({ keyword, pipe }: Action): string {
  return pipe ? actionText(pipe, keyword) : keyword;
}

/** The `if`, `else if` and `else` of a choice that is not yet decided. */
export function choiceArms(choice: Choice, outer: Scope): Arm[] {
  const arms: Arm[] = [];
  let scope = outer;
  let next: Term | undefined = choice;
  while (next?.kind === "choice") {
    const { condition: test, body, focused, otherwise }: Choice = next;
    // Go has no `else if` after `with`.
    const alone = arms.length === 0 && otherwise?.kind !== "choice";
    const usesWith = focused && alone && isPlain(test) && decide(test, scope) === test;
    const keyword = usesWith ? "with" : arms.length === 0 ? "if" : "else if";
    const inner = assume(scope, test);
    arms.push({
      action: { keyword, pipe: pipeline(condition(test, scope)) },
      body,
      scope: usesWith ? { ...inner, dot: test } : inner,
    });
    scope = assume(scope, test, false);
    next = settle(otherwise, scope);
  }
  return next ? [...arms, { action: { keyword: "else" }, body: next, scope }] : arms;
}

/** Whether a term is always used through its value, so that `.` can stand for it. */
function isPlain({ kind }: Term): boolean {
  return ["field", "call", "fallback", "tpl", "reduce", "pipeline", "include", "parsed"].includes(kind);
}

export function loopArm({ over, item, key, body }: Loop, outer: Scope): Arm {
  const subject = item === key ? countCode(over, outer) : expression(over, outer);
  const [itemName, withItem] = declare({ ...outer, dot: undefined }, item);
  const usesItem = mentions(body, item);
  const range = (...names: string[]): Action => ({ keyword: "range", pipe: assignment(names, subject) });
  if (item === key || !mentions(body, key))
    return { action: usesItem ? range(itemName) : range(), body, scope: withItem };
  const [keyName, scope] = declare(withItem, key);
  return { action: range(keyName, usesItem ? itemName : "$_"), body, scope };
}

/** `until` counts down for a negative number, where we want no items. */
function countCode(count: Term, scope: Scope): Code {
  const code = coerce(count, "int", scope);
  const least = count.kind === "literal" ? count.value : count.type.schema?.minimum;
  return typeof least === "number" && least >= 0
    ? apply("until", code)
    : apply("untilStep", constant(0), code, constant(1));
}

/** `$name := value`, and the scope that has the variable. `wrap` changes the value's code. */
export function declaration(
  { variable, value }: Binding,
  outer: Scope,
  wrap = (code: Code): Code => code,
): [PipeNode, Scope] {
  const keepsNil = variable.type.nullable && isCollection(variable.type);
  const [name, scope] = declare(outer, variable);
  return [
    assignment([name], wrap(keepsNil ? expression(value, outer) : coerce(value, "value", outer))),
    scope,
  ];
}

export function statementCode({ variable, value }: Statement, scope: Scope): Code {
  if (!variable) return apply("fail", asText(value, scope));
  return assignment([variableName(variable, scope)], coerce(value, "value", scope), true);
}
