import { asPipeline, isTrue } from "../model/make.js";
import { listTerm, mappingTerm, outcomes, spreadTerm } from "../model/structure.js";
import type { Member, Term } from "../model/terms.js";
import { isProse } from "../model/text.js";
import { canFail } from "../model/traverse.js";
import { isCollection, isKeyed, withNullable } from "../model/types.js";
import { settle } from "./decide.js";
import { presence } from "./presence.js";
import type { Scope } from "./scope.js";
import { aroundItsChoice, choicesIn, hasActions } from "./text.js";

/**
 * The members of a list's item, with one first that can share the line of the dash. That is a key that is always there,
 * best a scalar's, or else a guarded scalar, whose guard core then writes on that line too.
 */
export function arrangedForDash(given: readonly Member[], scope: Scope): readonly Member[] {
  const members = given.filter(({ value }) => settle(value, scope));
  const isSure = ({ value }: Member): boolean => isTrue(presence(value, scope, "value"));
  const isFixed = (member: Member): boolean => !isBranching(member.value, scope) && isSure(member);
  const isScalar = ({ value }: Member): boolean => !isCollection(value.type);
  const [first] = members;
  if (!first || isFixed(first) || members.some(({ key }) => typeof key !== "string")) return members;

  const fixed = members.filter(isFixed);
  const lead =
    fixed.find(isScalar) ??
    fixed[0] ??
    members.find((member) => isSure(member) && underOneKey(member.value)) ??
    members.find(isScalar) ??
    first;
  const value = !fixed.includes(lead) && isSure(lead) ? (underOneKey(lead.value) ?? lead.value) : lead.value;
  return [{ ...lead, value }, ...members.filter((member) => member !== lead)];
}

function isBranching(value: Term, scope: Scope): boolean {
  return (
    settle(value, scope)?.kind === "choice" ||
    (value.kind === "concat" && aroundItsChoice(value) !== undefined)
  );
}

/** A choice that writes its key once, and not in each arm. */
function underOneKey(value: Term): Term | undefined {
  if (
    !outcomes(value).every((outcome) => outcome.kind !== "statement" && outcome.kind !== "native") ||
    canFail(value)
  )
    return undefined;
  if (
    value.type.nullable &&
    value.kind === "choice" &&
    outcomes(value).some(({ kind, type }) => kind === "literal" && type.nullable)
  )
    return undefined;
  if (value.type.kind === "list") return listTerm([spreadTerm(value)]);
  if (isKeyed(value.type)) return mappingTerm([{ key: undefined, value }]);
  return value.type.kind === "any" ||
    isProse(value) ||
    choicesIn(value) > 1 ||
    outcomes(value).some(hasActions)
    ? undefined
    : asPipeline(value, withNullable(value.type, false));
}
