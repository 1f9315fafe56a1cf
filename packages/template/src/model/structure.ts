import { Node } from "@helmgen/core";
import { choice } from "./make.js";
import type {
  Binding,
  ListTerm,
  Loop,
  MappingTerm,
  Member,
  Merge,
  Reduce,
  SpreadTerm,
  Term,
  Variable,
} from "./terms.js";
import {
  ANY,
  contentOf,
  isKeyed,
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
    if (typeof key === "string") fields.set(key, value.type);
    else inlined.push(key === undefined ? value.type : mapOf(value.type));
  }
  const own: ValueType = { kind: "object", nullable: false, fields };
  return inlined.length === 0 ? own : combine([...inlined, own]);
}

function bindsVariable({ key, value }: Member): boolean {
  return key !== undefined && leadsToBinding(value);
}

function leadsToBinding(term: Term | undefined): boolean {
  if (term?.kind === "choice") return leadsToBinding(term.body) || leadsToBinding(term.otherwise);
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
  return { kind: "spread", of, type: of.type.item ?? ANY };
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
  const type = givesEntries(body) ? mapOf(contentOf(body.type)) : listOf(typeAsItems(body));
  return { kind: "loop", over, item, key, body, type };
}

export function reduceTerm(result: Variable, initial: Term, steps: Loop): Reduce {
  const next = steps.body.kind === "statement" ? steps.body.value.type : NEVER;
  return { kind: "reduce", result, initial, steps, type: unify([initial.type, next]) };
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
  const type = new LazyType("object", false, undefined, () => combine(parts.map((part) => part.type)));
  return { kind: "merge", type, parts };
}

/** The type of a mapping that has the entries of all of `types`, where later ones win. */
function combine(types: readonly ValueType[]): ValueType {
  const parts = types
    .filter((type) => type.kind !== "never")
    .map((type) => (isKeyed(type) ? type : mapOf(ANY)));
  const fields = new Map<string, ValueType>();
  for (const name of new Set(parts.flatMap((part) => [...(part.fields?.keys() ?? [])]))) {
    const candidates = parts.map((part) => part.fields?.get(name) ?? part.item ?? NEVER);
    const sure = parts.some((part) => !part.nullable && part.fields?.get(name)?.nullable === false);
    const unified = unify(candidates);
    fields.set(name, withNullable(unified, !sure || parts.some((part) => part.item?.nullable)));
  }
  const items = parts.flatMap((part) => part.item ?? []);
  return { kind: "object", nullable: false, fields, item: items.length > 0 ? unify(items) : undefined };
}

/** What a term can come down to, once its conditions are decided. */
export function outcomes(term: Term): Term[] {
  if (term.kind === "choice")
    return [...outcomes(term.body), ...(term.otherwise ? outcomes(term.otherwise) : [])];
  return term.kind === "binding" || term.kind === "annotated" ? outcomes(term.body) : [term];
}

/** The same conditions and variables, around what `map` makes of each outcome. */
export function mapOutcomes(term: Term, map: (outcome: Term) => Term): Term {
  switch (term.kind) {
    case "choice": {
      const otherwise = term.otherwise && mapOutcomes(term.otherwise, map);
      return { ...term, ...choice(term.condition, mapOutcomes(term.body, map), otherwise, term.focused) };
    }
    case "binding":
      return binding(term.variable, term.value, mapOutcomes(term.body, map));
    case "annotated": {
      const body = mapOutcomes(term.body, map);
      return { ...term, body, type: body.type };
    }
    default:
      return map(term);
  }
}
