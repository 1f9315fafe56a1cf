import { Node } from "@helmgen/core";
import { choice } from "./make.js";
import { isUntyped, mayBeObject } from "./marks.js";
import { combine, mergedType } from "./merged-type.js";
import { remember } from "./remember.js";
import type {
  Annotated,
  Binding,
  Choice,
  ListTerm,
  Loop,
  MappingTerm,
  Member,
  Merge,
  NamedTemplate,
  Reduce,
  SpreadTerm,
  Term,
  Variable,
} from "./terms.js";
import {
  ANY,
  contentOf,
  emptyWhenNil,
  LazyType,
  listOf,
  mapOf,
  NEVER,
  unify,
  type ValueType,
  withNullable,
} from "./types.js";

export function mappingTerm(members: readonly Member[]): MappingTerm {
  return {
    kind: "mapping",
    type: new LazyType("object", false, undefined, () => typeOfMembers(members)),
    members: members.some(bindsVariable) ? members.map(liftBinding) : members,
  };
}

function typeOfMembers(members: readonly Member[]): ValueType {
  const fields = new Map<string, ValueType>();
  const inlined: ValueType[] = [];
  for (const { key, value } of members) {
    if (typeof key === "string")
      fields.set(key, isUnderBlock(value) ? withNullable(value.type, true) : value.type);
    else inlined.push(key === undefined ? value.type : mapOf(value.type));
  }
  const own: ValueType = { kind: "object", nullable: false, fields };
  return inlined.length === 0 ? own : combine([...inlined, own]);
}

function bindsVariable({ key, value }: Member): boolean {
  return key !== undefined && leadsToBinding(value);
}

const bindingChoices = new WeakMap<Term, boolean>();

function leadsToBinding(term: Term | undefined): boolean {
  if (term?.kind === "choice")
    return remember(bindingChoices, term, () => leadsToBinding(term.body) || leadsToBinding(term.otherwise));
  return term?.kind === "annotated" ? leadsToBinding(term.body) : term?.kind === "binding";
}

/** A variable is declared on a line of its own, so an entry whose value binds one goes inside the binding. */
function liftBinding(member: Member): Member {
  if (!bindsVariable(member)) return member;
  const entries = mapOutcomes(member.value, (outcome) => mappingTerm([{ ...member, value: outcome }]));
  return { ...member, key: undefined, value: entries };
}

export function listTerm(items: readonly Term[], origins?: ListTerm["origins"]): ListTerm {
  const type = new LazyType("list", false, undefined, () => ({ item: unify(items.map(typeAsItems)) }));
  return { kind: "list", type, items, origins };
}

export function spreadTerm(of: Term): SpreadTerm {
  return { kind: "spread", of, type: of.type.item ?? contentOf(of.type) };
}

/** The type of the items that `term` gives a list. Absent ones are left out, so only a written null is nil. */
function typeAsItems(term: Term): ValueType {
  const types = outcomes(term).map((outcome) => {
    if (outcome.kind === "loop" && outcome.type.kind === "list") return outcome.type.item ?? ANY;
    return outcome.kind === "literal" || outcome.kind === "spread"
      ? outcome.type
      : withNullable(outcome.type, false);
  });
  return unify(types);
}

export function loop(over: Term, item: Variable, key: Variable, body: Term): Loop {
  // The item of a collection that is written empty passes for any value, but there is none to widen a type.
  const isNone = body === item && isWrittenEmpty(over);
  const type = givesEntries(body) ? mapOf(contentOf(body.type)) : listOf(isNone ? NEVER : typeAsItems(body));
  return { kind: "loop", over, item, key, body, type };
}

function isWrittenEmpty(term: Term): boolean {
  return term.kind === "mapping"
    ? term.members.length === 0
    : term.kind === "list" && term.items.length === 0;
}

export function reduceTerm(result: Variable, initial: Term, steps: Loop): Reduce {
  const next = outcomes(steps.body).flatMap((step) => (step.kind === "statement" ? step.value.type : []));
  return { kind: "reduce", result, initial, steps, type: unify([emptyWhenNil(initial.type), ...next]) };
}

/** Whether a loop with this body makes a mapping, and not a list. */
function givesEntries(body: Term): boolean {
  return outcomes(body).some((term) => {
    if (term.kind === "loop") return term.type.kind === "map";
    const [member] = term.kind === "mapping" && term.members.length === 1 ? term.members : [];
    return (
      member !== undefined && (member.key === undefined ? givesEntries(member.value) : isComputed(member.key))
    );
  });
}

export function isComputed(key: Member["key"]): key is Term {
  return typeof key === "object" && !(key instanceof Node);
}

export function binding(variable: Variable, value: Term, body: Term): Binding {
  return { kind: "binding", variable, value, body, type: body.type };
}

export function mergeTerm(parts: readonly Term[]): Merge {
  return { kind: "merge", type: mergedType(parts.map((part) => part.type)), parts };
}

/** What a term can come down to, once its conditions are decided. */
export function outcomes(term: Term): Term[] {
  if (!isAround(term)) return [term];
  const seen = new Set<Term>();
  const visit = (at: Term | undefined): void => {
    if (!at || seen.has(at)) return;
    seen.add(at);
    if (isAround(at)) visit(at.body);
    if (at.kind === "choice") visit(at.otherwise);
  };
  visit(term);
  return [...seen].filter((at) => !isAround(at));
}

function isAround(term: Term): term is Choice | Binding | Annotated {
  return term.kind === "choice" || term.kind === "binding" || term.kind === "annotated";
}

/** The same conditions and variables, around what `map` makes of each outcome. */
export function mapOutcomes(term: Term, map: (outcome: Term) => Term): Term {
  if (!isAround(term)) return map(term);
  const done = new Map<Term, Term>();
  const visit = (at: Term): Term =>
    remember(done, at, () => {
      if (!isAround(at)) return map(at);
      const body = visit(at.body);
      if (at.kind !== "choice") return { ...at, body, type: body.type };
      return { ...at, ...choice(at.condition, body, at.otherwise && visit(at.otherwise), at.focused) };
    });
  return visit(term);
}

const holdingNil = new WeakMap<NamedTemplate, boolean>();

/** Whether a map can hold a null from the values. One that is written out leaves out what is absent. */
export function mayHoldNil(collection: Term): boolean {
  return outcomes(collection).some((term) => {
    if (term.kind === "native" || term.kind === "parsed") return false;
    if (term.kind === "include")
      return remember(holdingNil, term.template, () => mayHoldNil(term.template.body));
    if (term.kind === "merge") return term.parts.some(mayHoldNil);
    if (term.kind === "loop")
      return outcomes(term.body).some((body) => body.kind === "mapping" && mayHoldNil(body));
    if (term.kind !== "mapping") return term.type.kind !== "never" && contentOf(term.type).nullable;
    return term.members.some(({ key, value }) => key === undefined && mayHoldNil(value));
  });
}

/** Whether an object can hold a null under a key that it declares. */
export function mayHaveNullKey(object: Term): boolean {
  const { type } = object;
  if (isUntyped(type)) return mayBeObject(type);
  return (type.kind === "object" || (type.kind === "map" && mayBeObject(type))) && mayHoldNil(object);
}

/** The same list or map as one value, which does not give its members in place as a loop does. */
export function asOneValue(whole: Term): Term {
  if (!outcomes(whole).some(({ kind }) => kind === "loop")) return whole;
  return mapOutcomes(whole, (term) => {
    if (term.kind !== "loop") return term;
    return term.type.kind === "list" ? listTerm([term]) : mergeTerm([term]);
  });
}

/** Whether a hand-written block decides if a term is there. */
export function isUnderBlock(term: Term | undefined): boolean {
  if (term?.kind === "annotated") return Boolean(term.attributes.block) || isUnderBlock(term.body);
  if (term?.kind !== "choice") return false;
  return remember(blockChoices, term, () => isUnderBlock(term.body) || isUnderBlock(term.otherwise));
}

const blockChoices = new WeakMap<Term, boolean>();
