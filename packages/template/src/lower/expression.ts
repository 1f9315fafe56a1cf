import { either, isTrue, literal, TRUE } from "../model/make.js";
import { freeName } from "../model/names.js";
import { isComputed, outcomes } from "../model/structure.js";
import type { Choice, Concat, Pipeline, Term } from "../model/terms.js";
import { isProse } from "../model/text.js";
import { canFail, hasFallibleStep } from "../model/traverse.js";
import { isKeyed } from "../model/types.js";
import { parseAction } from "../syntax/fragments.js";
import { print } from "../syntax/print.js";
import { asPrintable, asText } from "./as-text.js";
import { callCode } from "./calls.js";
import { apply, type Code, constant, DOT, EMPTY_LIST, EMPTY_MAP, pipe } from "./code.js";
import { coerce } from "./coerce.js";
import { ternary, truthValue } from "./conditions.js";
import { settle } from "./decide.js";
import { isNullable } from "./facts.js";
import { fallbackCode, reduceCode, survivingLint, tplCode } from "./idioms.js";
import { hoist, includeValue } from "./includes.js";
import { fieldCode, rootCode, variableCode } from "./paths.js";
import { isInline, presence } from "./presence.js";
import { parsedCode } from "./printed-text.js";
import { fault, type Scope } from "./scope.js";
import { choicesIn, hasActions } from "./text.js";

/** A pipeline that gives the value of `term`. What needs actions of its own moves into a named template. */
export function expression(term: Term, scope: Scope): Code {
  if (term === scope.dot) return DOT;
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
      return term.callee.name === "required"
        ? survivingLint(callCode(term, scope), term.type)
        : callCode(term, scope);
    case "pipeline":
      return pipelineCode(term, scope);
    case "parsed":
      return parsedCode(term, scope);
    case "logic":
    case "comparison":
    case "nilTest":
      return truthValue(term, scope);
    case "concat":
      return concatCode(term, scope);
    case "choice":
      return choiceCode(term, scope);
    case "fallback":
      return fallbackCode(term, scope);
    case "tpl":
      return tplCode(term, scope);
    case "reduce":
      return reduceCode(term, scope);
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

function pipelineCode({ source, holes }: Pipeline, scope: Scope): Code {
  if (holes[0] && holes.length === 1 && source.join("") === "") return coerce(holes[0], "asIs", scope);
  const operands = holes.map((hole, index) => {
    const code = coerce(hole, "asIs", { ...scope, keepsIntegers: true });
    // A field of the dot is `.name`, and not `..name`.
    const isImplied = code.kind === "dot" && /^\.[\p{L}_]/u.test(source[index + 1] ?? "");
    return isImplied ? "" : print({ kind: "command", args: [code] });
  });
  const text = source.map((piece, index) => piece + (operands[index] ?? "")).join("");
  const parsed = parseAction(text);
  if (parsed?.kind === "action") return parsed.pipe;
  throw fault(scope, "EXPRESSION_MISUSE", `this pipeline() comes to {{ ${text} }}, which Go cannot read`);
}

function concatCode(term: Concat, scope: Scope): Code {
  if (isProse(term) || term.parts.some(needsActions) || isTangled(term, scope)) return hoist(term, scope);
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

/** A text with several conditions reads best with `if` and `else`, which takes a named template and so a chart. */
function isTangled(term: Term, scope: Scope): boolean {
  return (
    scope.registry.owner !== undefined &&
    term.type.kind === "string" &&
    !isNullable(term, scope) &&
    choicesIn(term) > 1
  );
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
  const mayFail = scope.registry.owner ? canFail : hasFallibleStep;
  if (mayFail(body) || mayFail(otherwise) || isTangled(term, scope)) return hoist(term, scope);
  const arm = (value: Term): Code =>
    isNullable(term, scope) ? expression(value, scope) : coerce(value, "value", scope);
  if (!canFail(body) && !canFail(otherwise)) return ternary(arm(body), arm(otherwise), condition, scope);
  // Without a chart there may be no file for a named template. `and` and `or` stop early, and a list of one is true.
  const taken = apply("and", truthValue(condition, scope), apply("list", arm(body)));
  return pipe(apply("or", taken, apply("list", arm(otherwise))), "first");
}

/**
 * `dict …` or `list …` for a literal structure, unless some of its members come and go. Under `asIs`, a member that
 * is absent is passed as nil, and only one that a condition leaves out is not there.
 */
export function structureCode(term: Term, scope: Scope, need: "value" | "asIs"): Code | undefined {
  const isSingle = (value: Term): boolean =>
    outcomes(value).every((outcome) => !["spread", "native"].includes(outcome.kind)) &&
    (need === "asIs" || isTrue(presence(value, scope, "value")));

  if (term.kind === "list") {
    if (term.items.length === 0) return EMPTY_LIST;
    const fixed = term.items.every(
      (item) => isSingle(item) && !outcomes(item).some((o) => isInline(o, "item")),
    );
    if (!fixed) return undefined;
    if (!term.items.some(mayBeLeftOut))
      return apply("list", ...term.items.map((item) => coerce(item, need, scope)));
    if (canFail(term)) return undefined;
    const items = apply("concat", ...term.items.map((item) => itemsCode(item, need, scope)));
    // Of no items, `concat` makes a nil slice, which prints as null.
    return term.items.every(mayBeLeftOut) ? pipe(items, "default", EMPTY_LIST) : items;
  }
  if (term.kind !== "mapping") return undefined;
  const pairs = term.members.map(({ key, value }) => {
    const name = typeof key === "string" ? literal(key) : isComputed(key) ? key : undefined;
    return name && isSingle(value) ? { name, value } : undefined;
  });
  if (!pairs.every((pair) => pair !== undefined)) return undefined;
  if (pairs.length === 0) return EMPTY_MAP;
  const all = apply(
    "dict",
    ...pairs.flatMap(({ name, value }) => [asText(name, scope), coerce(value, need, scope)]),
  );
  const optional = need === "asIs" ? pairs.filter(({ value }) => mayBeLeftOut(settle(value, scope))) : [];
  const [only] = optional;
  if (!only) return all;
  if (pairs.length === 1) return ternary(all, EMPTY_MAP, isKept(only.value), scope);
  const names = pairs.flatMap(({ name }) => (name.kind === "literal" ? `${name.value}` : []));
  if (names.length < pairs.length) return undefined;
  // For a key that stays, `omit` gets one that is not there.
  const spare = constant(freeName("", (name) => names.includes(name)));
  const omitted = optional.map(({ name, value }) =>
    ternary(spare, asText(name, scope), isKept(value), scope),
  );
  return apply("omit", all, ...omitted);
}

/** The condition under which no `when()` leaves a member out. */
function isKept(member: Term | undefined): Term {
  if (member?.kind !== "choice") return literal(member !== undefined);
  return mayBeLeftOut(member)
    ? either(member.condition, isKept(member.body), isKept(member.otherwise))
    : TRUE;
}

/** Whether a member is a `when()` with an arm that gives nothing. */
function mayBeLeftOut(item: Term | undefined): boolean {
  return !item || (item.kind === "choice" && (mayBeLeftOut(item.body) || mayBeLeftOut(item.otherwise)));
}

/** A list of one item, or of none where that is left out. */
function itemsCode(source: Term | undefined, need: "value" | "asIs", scope: Scope): Code {
  const item = settle(source, scope);
  if (!item) return EMPTY_LIST;
  if (item.kind !== "choice" || !mayBeLeftOut(item)) return apply("list", coerce(item, need, scope));
  return ternary(
    itemsCode(item.body, need, scope),
    itemsCode(item.otherwise, need, scope),
    item.condition,
    scope,
  );
}
