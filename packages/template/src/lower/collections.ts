import {
  type AnyNode,
  attributes,
  control,
  documents,
  type Key,
  list,
  type Mapping,
  mapping,
  type Place,
  raw,
  statement,
  stringify,
} from "@helmgen/core";
import { choice, concat, isFalse, isTrue } from "../model/make.js";
import { freeName } from "../model/names.js";
import {
  isComputed,
  isUnderBlock,
  listTerm,
  mapOutcomes,
  mappingTerm,
  spreadTerm,
} from "../model/structure.js";
import type { ListTerm, MappingTerm, Member, Term } from "../model/terms.js";
import { asOwnTest, onDash, withPresence } from "./blocks.js";
import { actionText, assignment, constant } from "./code.js";
import { condition } from "./conditions.js";
import { contents } from "./contents.js";
import { arrangedForDash } from "./dash.js";
import { decide, settle } from "./decide.js";
import { assume } from "./facts.js";
import { from, lower, together } from "./nodes.js";
import { presence } from "./presence.js";
import { lineSource } from "./printed-text.js";
import { descend, fault, nearestKey, type Scope } from "./scope.js";
import { hasActions } from "./text.js";
import { scalarSource } from "./values.js";

export function lowerList(term: ListTerm, scope: Scope, place: Place): AnyNode {
  if (place === "entries")
    throw fault(scope, "WRONG_TYPE", "a list cannot stand among the entries of a mapping");
  const [only, second] = term.items;
  const guarded = only?.kind === "spread" && !second ? only.of : undefined;
  // Its one guard is all that decides whether it is empty.
  if (place === "value" && guarded?.kind === "choice" && guarded.body.neverEmpty && !guarded.otherwise)
    return lower(choice(guarded.condition, listTerm([spreadTerm(guarded.body)]), listTerm([])), scope, place);
  const lowerItem = place === "document" || place === "items" ? lower : memberLowering(term, scope);
  const sequence = place === "document" ? documents() : list();
  term.items.forEach((item, index) => {
    if (!settle(item, scope)) return;
    const lowering = from(term.origins?.[index], lowerItem);
    sequence.add(lowering(item, descend(scope, index), place === "document" ? place : "item"));
  });
  return sequence;
}

export function lowerMapping(term: MappingTerm, scope: Scope, place: Place): AnyNode {
  if (place === "items") throw fault(scope, "WRONG_TYPE", "a mapping cannot be spread into a list");
  const lowering = place === "entries" ? lower : memberLowering(term, scope);
  if (place !== "item") return lowerMembers(term.members, scope, lowering);
  const members = arrangedForDash(term.members, scope);
  const [first, second] = members;
  const test =
    first && !second && first.key !== undefined ? presence(first.value, scope, "value") : undefined;
  // An item of one key has that key's guard around its dash.
  if (
    test &&
    !isTrue(decide(test, scope)) &&
    isTrue(presence(first?.value as Term, assume(scope, test), "value"))
  )
    return lower(choice(test, term, mappingTerm([])), scope, place);
  if (members.some(({ value }) => isUnderBlock(value))) return lowerMembers(members, scope, lowering);
  const lowerFirst: typeof lower = (value, inner, at) =>
    value === first?.value ? onDash(lowering(value, inner, at)) : lowering(value, inner, at);
  return lowerMembers(members, scope, lowerFirst);
}

export function lowerMembers(members: readonly Member[], scope: Scope, lowering: typeof lower): Mapping {
  const result = mapping();
  for (const member of members) {
    const { key, value, origin } = member;
    if (!settle(value, scope)) continue;
    if (key === undefined) {
      result.append(from(origin, lowering)(value, scope, "entries"));
    } else if ((scope.flag !== undefined || lowering === lowerWithPresence) && isUnderBlock(value)) {
      // Only a flag inside the block can tell whether the entry is there.
      const entry = mapOutcomes(value, (outcome) => mappingTerm([{ ...member, value: outcome }]));
      result.append(from(origin, lowering)(entry, scope, "entries"));
    } else if (scope.flag !== undefined) {
      // A flag is raised on a line of its own, and a key's value has no room for one.
      result.append(lower(mappingTerm([member]), scope, "entries"));
    } else if (value.kind === "literal" && !value.origin && !origin) {
      // Most values are plain, and core holds those without a node.
      result.add(lowerKey(key, scope), value.value);
    } else {
      const inner = descend(scope, typeof key === "string" ? key : "*");
      // The key is written under the value's own actions, which may move the dot.
      const keyScope = value.type.nullable || hasActions(value) ? { ...scope, dot: undefined } : scope;
      result.add(lowerKey(key, keyScope), from(origin, lowering)(value, inner, "value"));
    }
  }
  return result;
}

function lowerKey(key: NonNullable<Member["key"]>, scope: Scope): Key {
  if (!isComputed(key)) return key;
  if (key.kind === "parsed" && key.printed === "line") return raw(lineSource(key, scope));
  const text = key.type.kind === "string" && !key.type.nullable ? key : concat([key]);
  return text.kind === "literal" ? String(text.value) : raw(scalarSource(text, scope));
}

/** Members need a presence test only if their collection can be empty. */
function memberLowering(collection: Term, scope: Scope): typeof lower {
  return isTrue(contents(collection, scope)) ? lower : lowerWithPresence;
}

/** As `lower`, with the presence test from which core writes `[]` or `{}`. */
export function lowerWithPresence(term: Term, scope: Scope, place: Place): AnyNode {
  if (place === "document" || place === "body") return lower(term, scope, place);
  const test = presence(term, scope, place);
  if (test) {
    const lowered = lower(term, scope, place);
    return withPresence(isCountAboveZero(test, term) ? asOwnTest(lowered) : lowered, test, scope);
  }
  if (place === "value") return lower(term, scope, place);

  // No condition can tell whether a filtered loop gave anything, so the loop says so in a variable.
  const withFlag = (flag: string): AnyNode =>
    together(
      [statement(actionText(assignment([flag], constant(false)))), lower(term, { ...scope, flag }, place)],
      place,
    );
  const flag = newFlag(scope, () => stringify(place === "entries" ? withFlag("$") : list(withFlag("$"))));
  return withFlag(flag).set(attributes({ presence: flag }));
}

/** Whether `test` asks no more than whether a loop over a count runs, which its `range` does too. */
function isCountAboveZero(test: Term, term: Term): boolean {
  if (term.kind !== "loop" || term.item !== term.key || test.kind !== "comparison") return false;
  const { operator, left, right } = test;
  return operator === "gt" && left === term.over && right.kind === "literal" && right.value === 0;
}

function newFlag(scope: Scope, identity: () => string): string {
  const words = (nearestKey(scope) ?? "").match(/[A-Za-z\d]+/g) ?? ["items"];
  const base = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
  const taken = new Set([...scope.declared, ...scope.variables.values(), ...scope.reserved]);
  const suffix = scope.registry.suffix("_", identity);
  const flag = freeName(`$has${base}${suffix}`, (name) => taken.has(name));
  scope.declared.add(flag);
  return flag;
}

/** `term` with the statement that raises the scope's flag, or `undefined` if that belongs further inside it. */
export function raiseFlag(flag: string, term: Term, scope: Scope, place: Place): AnyNode | undefined {
  const test = presence(term, scope, place);
  const hasBranches = term.kind === "choice" || term.kind === "loop" || term.kind === "binding";
  if (!test || (hasBranches && !isTrue(test)) || place === "value" || place === "body") return undefined;

  const lowered = lower(term, { ...scope, flag: undefined }, place);
  if (isFalse(test)) return lowered;
  const raise = statement(actionText(assignment([flag], constant(true), true)));
  return together(
    [isTrue(test) ? raise : control([actionText(condition(test, scope), "if"), raise]), lowered],
    place,
  );
}
