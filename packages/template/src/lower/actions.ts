import { declaredByHand, takesDotForContext } from "../model/handwritten.js";
import { junction, nilTest } from "../model/make.js";
import { isIdentifier } from "../model/names.js";
import { isNeverNegative } from "../model/promises.js";
import type { Binding, Choice, Loop, Statement, Term } from "../model/terms.js";
import { isPath, mentions } from "../model/traverse.js";
import { isCollection } from "../model/types.js";
import type { PipeNode } from "../syntax/tree.js";
import { asText } from "./as-text.js";
import { actionText, apply, assignment, type Code, constant, pipeline } from "./code.js";
import { coerce } from "./coerce.js";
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

/** A term as the choice that it comes to in its place, if it does: a value that may be absent needs a guard. */
export type AsChoice = (term: Term, scope: Scope) => Choice | undefined;

const ownChoice: AsChoice = (term) => (term.kind === "choice" ? term : undefined);

/** The `if`, `else if` and `else` of a choice that is not yet decided. */
export function choiceArms(choice: Choice, outer: Scope, asChoice = ownChoice): Arm[] {
  const arms: Arm[] = [];
  let scope = outer;
  let next: Term | undefined = choice;
  for (let own: Choice | undefined = choice; own; own = next && asChoice(next, scope)) {
    const rest = settle(own.otherwise, assume(scope, own.condition, false));
    // Go has no `else if` after `with`.
    const isAlone = arms.length === 0 && !(rest && asChoice(rest, assume(scope, own.condition, false)));
    const subject = isAlone ? subjectOf(own, scope) : undefined;
    const { condition: test, body } = subject || rest ? own : joined(own, scope, asChoice);
    const inner = assume(scope, test);
    const keyword = subject ? "with" : arms.length === 0 ? "if" : "else if";
    arms.push({
      action: { keyword, pipe: pipeline(condition(test, scope)) },
      body,
      scope: subject ? { ...inner, dot: subject } : inner,
    });
    scope = assume(scope, test, false);
    next = rest;
  }
  return next ? [...arms, { action: { keyword: "else" }, body: next, scope }] : arms;
}

/** The term that the dot can stand for in a choice's body, if Go's `with` suits it. */
function subjectOf({ condition: test, focused, body }: Choice, scope: Scope): Term | undefined {
  const subject = test.kind === "nilTest" ? test.of : test;
  const decided =
    focused && (isPlain(subject) || isArgument(subject, scope)) && !takesDotForContext(body)
      ? decide(test, scope)
      : undefined;
  return decided === subject || (decided?.kind === "nilTest" && decided.test === "nonEmpty")
    ? subject
    : undefined;
}

/** An `if` that holds nothing but another is one `and`. */
function joined(outer: Choice, scope: Scope, asChoice: AsChoice): Choice {
  const inside = assume(scope, outer.condition);
  const body = settle(outer.body, inside);
  const inner = body && asChoice(body, inside);
  if (!inner || settle(inner.otherwise, assume(inside, inner.condition, false))) return outer;
  // A `with` that its author wrote stays.
  if (body === inner && subjectOf(inner, inside)) return outer;
  return joined(
    { ...outer, condition: junction("and", [outer.condition, inner.condition]), body: inner.body },
    scope,
    asChoice,
  );
}

/** Whether a term is always used through its value, so that `.` can stand for it. */
function isPlain({ kind }: Term): boolean {
  return ["field", "call", "fallback", "tpl", "reduce", "pipeline", "include", "parsed"].includes(kind);
}

function isArgument(term: Term, scope: Scope): boolean {
  return term.kind === "variable" && scope.variables.get(term)?.startsWith("$") === false;
}

export function loopArm({ over, item, key, body }: Loop, around: Scope): Arm {
  // What a loop's body declares ends with it, so the next loop can use the same names.
  const outer = { ...avoidingNamesIn(body, around), declared: new Set(around.declared) };
  const subject = item === key ? countCode(over, outer) : expression(over, outer);
  const [itemName, withItem] = declare(
    { ...(item === key || !isPath(over) ? outer : assume(outer, nilTest("present", over))), dot: undefined },
    item,
  );
  const usesItem = mentions(body, item);
  const range = (...names: string[]): Action => ({ keyword: "range", pipe: assignment(names, subject) });
  if (item === key || !mentions(body, key))
    return { action: usesItem ? range(itemName) : range(), body, scope: withItem };
  const [keyName, scope] = declare(withItem, key);
  return { action: range(keyName, usesItem ? itemName : "$_"), body, scope };
}

/** A variable that hand-written code declares must not hide one of ours. */
function avoidingNamesIn(body: Term, scope: Scope): Scope {
  const names = declaredByHand(body);
  return names.length > 0 ? { ...scope, reserved: [...scope.reserved, ...names] } : scope;
}

/** `until` counts down for a negative number, where we want no items. */
function countCode(count: Term, scope: Scope): Code {
  const code = coerce(count, "int", scope);
  return isNeverNegative(count) ? apply("until", code) : apply("untilStep", constant(0), code, constant(1));
}

/** `$name := value`, and the scope that has the variable. `wrap` changes the value's code. */
export function declaration(
  { variable, value, body }: Binding,
  around: Scope,
  wrap = (code: Code): Code => code,
): [PipeNode, Scope] {
  const outer = avoidingNamesIn(body, around);
  const keepsNil = variable.type.nullable && isCollection(variable.type);
  const isTaken = outer.declared.has(`$${variable.hint}`);
  const [name, scope] = declare(
    outer,
    variable,
    isTaken && value.kind === "field" && isIdentifier(`${value.key}`) ? `${value.key}` : variable.hint,
  );
  outer.declared.add(name);
  return [
    assignment([name], wrap(keepsNil ? expression(value, outer) : coerce(value, "value", outer))),
    scope,
  ];
}

export function statementCode({ variable, value }: Statement, scope: Scope): Code {
  if (!variable) return apply("fail", asText(value, scope));
  return assignment([variableName(variable, scope)], coerce(value, "value", scope), true);
}
