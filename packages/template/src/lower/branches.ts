import { type AnyNode, list, type Place } from "@helmgen/core";
import { isTrue } from "../model/make.js";
import { listTerm, mappingTerm } from "../model/structure.js";
import type { Choice, Loop, Term } from "../model/terms.js";
import type { AsChoice } from "./actions.js";
import { type Arm, choiceArms, loopArm } from "./actions.js";
import { controlOf } from "./blocks.js";
import { withPlainTest } from "./decide.js";
import { lower, together } from "./nodes.js";
import { isInline, presence } from "./presence.js";
import { fault, type Scope } from "./scope.js";
import { splicedIfAny } from "./spliced-if-any.js";
import { guardOf } from "./values.js";

/** The `if`, `with` and `else` of a choice that is not yet decided. */
export function lowerChoice(given: Choice, scope: Scope, place: Place): AnyNode {
  const shorter = splicedIfAny(given, scope, place) ?? loopOrFailure(given, scope, place);
  if (shorter) return shorter;
  const term = withPlainTest(given, scope, place);
  const asChoice: AsChoice = (inner, at) => {
    if (inner.kind === "choice") return inner;
    return isValue(inner) && place !== "document" && !isInline(inner, place)
      ? guardOf(inner, at, place)
      : undefined;
  };
  const arms = choiceArms(term, scope, asChoice);
  const [first, last] = arms;
  // What follows a `fail` needs no `else`.
  const isCheck = arms.length === 2 && first?.body.kind === "statement" && last?.action.keyword === "else";
  if (!isCheck || place === "value" || place === "body" || scope.flag) return branches(arms, place);
  return together([branches([first], place), lower(last.body, last.scope, place)], place);
}

/** A list that may not be empty fails under the `else` of its own `range`. */
function loopOrFailure(
  { condition, body, otherwise }: Choice,
  scope: Scope,
  place: Place,
): AnyNode | undefined {
  if (place !== "value" || otherwise?.kind !== "statement" || otherwise.variable) return undefined;
  if (body.kind !== "loop" || body.over !== condition || body.type.kind !== "list") return undefined;
  const items = loopArm(body, scope);
  if (condition.type.kind !== "list" || !isTrue(presence(items.body, items.scope, "item"))) return undefined;
  const failure = { action: { keyword: "else" }, body: otherwise, scope };
  return list(branches([items, failure], "item"));
}

function isValue({ kind }: Term): boolean {
  return ["field", "variable", "call", "fallback", "tpl", "reduce", "include"].includes(kind);
}

/** The node for arms, each lowered in `place`. */
export function branches(arms: readonly Arm[], place: Place): AnyNode {
  return controlOf(...arms.map(({ action, body, scope }) => [action, lower(body, scope, place)] as const));
}

/** A `range`, in a list or mapping of its own unless its members can stand in `place`. */
export function lowerLoop(term: Loop, scope: Scope, place: Place): AnyNode {
  const makesList = term.type.kind === "list";
  if (place === (makesList ? "entries" : "items")) {
    const reason = makesList
      ? "this each() gives a list where entries are needed; return entry(key, value) from it"
      : "this each() gives entries where items are needed";
    throw fault(scope, "WRONG_TYPE", reason);
  }
  if (place === "items") return list(lower(term, scope, "item"));
  if (isInline(term, place)) return branches([loopArm(term, scope)], place);
  // The new container has this loop's contents, so it is known not to be empty if the loop is.
  return lower(makesList ? listTerm([term]) : mappingTerm([{ key: undefined, value: term }]), scope, place);
}
