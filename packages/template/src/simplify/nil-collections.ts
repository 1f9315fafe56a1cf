import { choice, nilTest } from "../model/make.js";
import { remember } from "../model/remember.js";
import { listTerm, mapOutcomes, mappingTerm, outcomes } from "../model/structure.js";
import type { Term } from "../model/terms.js";
import { contentOf, isCollection, LazyType, type ValueType } from "../model/types.js";
import type { Usage } from "./usage.js";

// A choice between lists or maps can be without a value in two ways. One that a condition leaves out is not printed,
// and one that is nil is printed empty. A variable has one nil for both, so it must be known which that stands for.

/**
 * What nil means in a variable for a term. `same`: what it means for any value of that type. `empty`: a list or map
 * without members. `leftOut`: nothing is printed. `both`: no variable can stand for the term.
 */
export type NilMeaning = "same" | "empty" | "leftOut" | "both";

export function nilMeaning(usage: Usage): NilMeaning {
  const { term, uses } = usage;
  const isValueOnly = uses.every(({ role }) => role === "operand");
  if (isValueOnly || term.kind !== "choice" || !term.type.nullable || !isCollection(term.type)) return "same";
  if (isAlwaysPrinted(term)) return "empty";
  return needsItsNil(usage) ? "both" : "leftOut";
}

/** Whether a term may give a nil list or map to something that tells it from an empty one. */
export function needsItsNil(usage: Usage): boolean {
  return isNilSeen(usage) && outcomes(usage.term).some(isEmptyWhenNil);
}

/** The type of the variable. An object that is nil is left out, so one whose nil is printed counts as a map. */
export function variableType(type: ValueType, meaning: NilMeaning): ValueType {
  if (meaning !== "empty" || type.kind !== "object") return type;
  return new LazyType("map", true, undefined, () => ({ item: contentOf(type), sources: [type] }));
}

/** What the variable is set to. */
export function variableValue(value: Term, meaning: NilMeaning): Term {
  if (meaning !== "leftOut") return value;
  return mapOutcomes(value, (outcome) => {
    if (!isEmptyWhenNil(outcome)) return outcome;
    const empty = outcome.type.kind === "list" ? listTerm([]) : mappingTerm([]);
    return choice(nilTest("present", outcome), outcome, empty);
  });
}

/** What stands in each place of the term. */
export function variableUse(variable: Term, meaning: NilMeaning): Term {
  const needsGuard = meaning === "leftOut" && isEmptyWhenNil(variable);
  return needsGuard ? choice(nilTest("present", variable), variable) : variable;
}

/** A named template prints the empty one itself, so its nil is one that was left out. */
function isEmptyWhenNil({ kind, type }: Term): boolean {
  return type.nullable && (type.kind === "list" || type.kind === "map") && kind !== "include";
}

const alwaysPrinted = new WeakMap<Term, boolean>();

function isAlwaysPrinted(term: Term | undefined): boolean {
  if (!term || term.kind === "binding" || term.kind === "annotated") return false;
  if (term.kind === "choice")
    return remember(alwaysPrinted, term, () => isAlwaysPrinted(term.body) && isAlwaysPrinted(term.otherwise));
  if (term.kind === "mapping" || term.kind === "merge" || isEmptyWhenNil(term)) return true;
  return !term.type.nullable && (term.type.kind === "list" || term.type.kind === "map");
}

const nilSeen = new WeakMap<Usage, boolean>();

function isNilSeen(usage: Usage): boolean {
  return remember(nilSeen, usage, () =>
    usage.uses.some(({ role, user }) =>
      role === "body"
        ? isNilSeen(user)
        : role === "operand" && !["spread", "merge", "loop"].includes(user.term.kind),
    ),
  );
}
