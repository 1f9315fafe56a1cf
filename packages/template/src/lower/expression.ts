import { isTrue, literal } from "../model/make.js";
import { isComputed, outcomes } from "../model/structure.js";
import type { Argument, Call, Choice, Concat, Pipeline, Term } from "../model/terms.js";
import { canFail } from "../model/traverse.js";
import { isKeyed } from "../model/types.js";
import { apply, type Code, constant, operand, pipe, wrapped } from "./code.js";
import { asPrintable, asText, coerce } from "./coerce.js";
import { ternary, truthValue } from "./conditions.js";
import { settle } from "./decide.js";
import { hoist, includeValue, parseYaml } from "./includes.js";
import { fieldCode, member, rootCode, variableCode } from "./paths.js";
import { isInline, presence } from "./presence.js";
import { fault, type Scope } from "./scope.js";
import { hasActions, isProse } from "./text.js";

/** A pipeline that gives the value of `term`. What needs actions of its own moves into a named template. */
export function expression(term: Term, scope: Scope): Code {
  if (term === scope.dot) return operand(".");
  switch (term.kind) {
    case "literal":
      return constant(term.value);
    case "root":
      return rootCode(term, scope);
    case "variable":
      return variableCode(term, scope);
    case "field":
      return fieldCode(term, scope);
    case "call":
      return callCode(term, scope);
    case "pipeline":
      return pipelineCode(term, scope);
    case "parsed":
      return parseYaml(expression(term.text, scope), term.type, true);
    case "logic":
    case "comparison":
    case "nilTest":
      return truthValue(term, scope);
    case "concat":
      return concatCode(term, scope);
    case "choice":
      return choiceCode(term, scope);
    case "include":
      return includeValue(term, scope);
    case "annotated":
      return term.attributes.block ? hoist(term, scope) : expression(term.body, scope);
    case "mapping":
    case "list":
      return structureCode(term, scope, "value") ?? hoist(term, scope);
    case "statement":
      return apply("fail", asText(term.value, scope));
    case "merge":
    case "loop":
    case "binding":
    case "native":
      return hoist(term, scope);
    case "spread":
      throw fault(
        scope,
        "MISPLACED_EXPRESSION",
        "a spread list can only stand in an array; loop over it with each()",
      );
    case "override":
      throw fault(scope, "MISPLACED_EXPRESSION", "override() can only stand as a whole template");
  }
}

function callCode({ name, args, receiver, piped, helper, file }: Call, scope: Scope): Code {
  const code = ({ term, need }: Argument): Code => coerce(term, need, scope);
  const [yes, no, test] = name === "ternary" ? args : [];
  if (yes && no && test) return ternary(code(yes), code(no), test.term, scope);

  const codes = args.map(code);
  if (helper) codes.unshift(constant(scope.registry.helper(helper)));
  if (file !== undefined) scope.registry.files.add(file);
  if (receiver) {
    const method = member(expression(receiver, scope), name);
    return codes.length === 0 ? method : apply(method.text, ...codes);
  }
  const subject = piped ? codes.pop() : undefined;
  return subject ? pipe(subject, name, ...codes) : apply(name, ...codes);
}

function pipelineCode({ source, holes }: Pipeline, scope: Scope): Code {
  const operands = holes.map((hole) => wrapped(coerce(hole, "asIs", scope)));
  const text = source.map((piece, index) => piece + (operands[index] ?? "")).join("");
  return { text: text.trim(), form: "pipeline" };
}

function concatCode(term: Concat, scope: Scope): Code {
  if (isProse(term) || term.parts.some(needsActions)) return hoist(term, scope);
  if (term.parts.length === 1) return asText(term.parts[0] as Term, scope);
  const args: Code[] = [];
  const format = term.parts.map((part) => {
    if (part.kind === "literal") return String(part.value).replaceAll("%", "%%");
    const [verb, code] = asPrintable(part, scope);
    args.push(code);
    return verb;
  });
  return apply("printf", constant(format.join("")), ...args);
}

function needsActions(term: Term): boolean {
  if (term.kind === "choice") return [term.body, term.otherwise].some((arm) => arm && needsActions(arm));
  return hasActions(term);
}

/** Whether a choice only puts `{}` in place of a map that is nil. */
function isOrEmptyMap({ condition, body, otherwise }: Choice): boolean {
  const isEmpty = otherwise?.kind === "mapping" && otherwise.members.length === 0;
  return isEmpty && isKeyed(body.type) && condition.kind === "nilTest" && condition.of === body;
}

function choiceCode(term: Choice, scope: Scope): Code {
  const settled = settle(term, scope) ?? literal(null);
  if (settled !== term) return expression(settled, scope);
  if (isOrEmptyMap(term)) return coerce(term.body, "map", scope);
  const { body, otherwise = literal(null), condition } = term;
  // `ternary` works out both arms, so neither may fail, nor lean on the condition.
  if (canFail(body) || canFail(otherwise)) return hoist(term, scope);
  return ternary(coerce(body, "value", scope), coerce(otherwise, "value", scope), condition, scope);
}

/**
 * `dict …` or `list …` for a literal structure, unless some of its members come and go. Under `asIs`, a member that
 * is absent is passed as nil.
 */
export function structureCode(term: Term, scope: Scope, need: "value" | "asIs"): Code | undefined {
  const isSingle = (value: Term): boolean =>
    outcomes(value).every((outcome) => !["spread", "native"].includes(outcome.kind)) &&
    (need === "asIs" || isTrue(presence(value, scope, "value")));

  if (term.kind === "list") {
    const fixed = term.items.every(
      (item) => isSingle(item) && !outcomes(item).some((o) => isInline(o, "item")),
    );
    return fixed ? apply("list", ...term.items.map((item) => coerce(item, need, scope))) : undefined;
  }
  if (term.kind !== "mapping") return undefined;
  const pairs = term.members.map(({ key, value }) => {
    const name = typeof key === "string" ? literal(key) : isComputed(key) ? key : undefined;
    return name && isSingle(value) ? { name, value } : undefined;
  });
  if (!pairs.every((pair) => pair !== undefined)) return undefined;
  return apply(
    "dict",
    ...pairs.flatMap(({ name, value }) => [asText(name, scope), coerce(value, need, scope)]),
  );
}
