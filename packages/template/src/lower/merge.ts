import { type AnyNode, mapping, type Place } from "@helmgen/core";
import { OMIT } from "../functions/primitives.js";
import {
  call,
  choice,
  isFalse,
  isTrue,
  junction,
  literal,
  negation,
  nilTest,
  TRUE,
  variable,
} from "../model/make.js";
import {
  binding,
  isComputed,
  loop,
  mapOutcomes,
  mappingTerm,
  mayHaveNullKey,
  mayHoldNil,
} from "../model/structure.js";
import type { Member, Merge, Term } from "../model/terms.js";
import type { ValueType } from "../model/types.js";
import { ANY, contentOf, mapOf, STRING, withNullable } from "../model/types.js";
import { withPresence } from "./blocks.js";
import { lowerMembers, lowerWithPresence } from "./collections.js";
import { contents } from "./contents.js";
import { mergedByHelm } from "./merge-by-helm.js";
import { anyPart, everyKey, hasComputed, hasName, isCostlyToAsk, possibleKeys } from "./merge-keys.js";
import { lower } from "./nodes.js";
import { fault, type Scope } from "./scope.js";

// A merge is written as its parts, one after another, so that the template still shows each entry where its author
// put it. YAML allows a key once, so each part leaves out the keys that a later one has. A key that is written out gets
// a condition. A map from the values loses them through `omit`, or through a loop where only Helm knows which they are.
// A value's null entries hide nothing, so they are filtered wherever an earlier part could have the same key. Only a
// named template cannot be made to leave out a key: where one must, Helm's own `mergeOverwrite` does all the work.

export function lowerMerge(term: Merge, scope: Scope, place: Place): AnyNode {
  if (place === "items") throw fault(scope, "WRONG_TYPE", "a mapping cannot be spread into a list");
  const whole = mergedByHelm(term, scope);
  if (whole) return whole;
  const test = place === "entries" ? TRUE : contents(term, scope);
  const costly = term.parts.slice(1).find((part) => isCostlyToAsk(part, scope));
  if (costly && isTrue(contents(term, scope))) {
    const extra = variable("extra", "a part of merge()", costly.type);
    const parts = term.parts.map((part) => (part === costly ? extra : part));
    return lower(binding(extra, costly, { ...term, parts }), scope, place);
  }
  const members = disjointMembers(
    term.parts,
    scope,
    !isTrue(place === "entries" ? contents(term, scope) : test),
  );
  if (!test) return lowerMembers(members, scope, lowerWithPresence);
  const lowered = lowerMembers(members, scope, lower);
  if (isTrue(test)) return lowered;
  const [only, second] = lowered.entries();
  if (!only) return lowered;
  withPresence(second ? lowered : only[1], test, scope);
  return second ? mapping().append(lowered) : lowered;
}

/** `mayBeEmpty`: no part is sure to give an entry, so nulls must not pass for some. */
function disjointMembers(parts: readonly Term[], scope: Scope, mayBeEmpty: boolean): Member[] {
  const members: Member[] = [];
  parts.forEach((part, index) => {
    const keys = possibleKeys(part);
    const meetsEarlier = parts
      .slice(0, index)
      .some(
        (earlier) => !everyKey(earlier, (name) => keys?.includes(name) === false) && !(keys?.length === 0),
      );
    const rest = without(part, parts.slice(index + 1), scope, mayBeEmpty || meetsEarlier);
    if (rest.kind === "mapping") for (const member of rest.members) members.push(member);
    else members.push({ key: undefined, value: rest });
  });
  // A core mapping holds one entry of a name, so a name that may come from either of two parts is set apart.
  const names = members.map(constantKey);
  return members.map((member, index) => {
    const repeated = names[index] !== undefined && names.lastIndexOf(names[index]) > index;
    return repeated ? { key: undefined, value: mappingTerm([member]) } : member;
  });
}

/** The name of a member, if it is known now. That of an `entry()` may be. */
function constantKey({ key }: Member): string | undefined {
  if (isComputed(key)) return key.kind === "literal" ? String(key.value ?? "") : undefined;
  return typeof key === "string" ? key : undefined;
}

/** `part` without the keys that a `later` part has, and with `dropsNulls` without a value's null entries. */
function without(part: Term, later: readonly Term[], scope: Scope, dropsNulls: boolean): Term {
  if (later.length === 0 && !(dropsNulls && mayHoldNil(part))) return part;
  const shadowed = (name: string): Term => anyPart(later, (other) => hasName(other, name, scope));
  return mapOutcomes(part, (term) => {
    const filters = dropsNulls && mayHoldNil(term);
    if (!filters && (later.length === 0 || everyKey(term, (name) => isFalse(shadowed(name))))) return term;
    if (term.kind === "merge")
      return without(mappingTerm(disjointMembers(term.parts, scope, dropsNulls)), later, scope, false);
    if (term.kind !== "mapping" || term.members.some(({ key }) => typeof key === "object")) {
      return valueWithout(term, later, scope, filters);
    }
    return mappingTerm(
      term.members.map(({ key, value, origin }) => {
        if (typeof key !== "string") return { key, origin, value: without(value, later, scope, dropsNulls) };
        const test = shadowed(key);
        return { key, origin, value: isFalse(test) ? value : choice(negation(test), value) };
      }),
    );
  });
}

/** `omit` takes out the keys that are sure to come later, and a loop filters the rest. */
function valueWithout(map: Term, later: readonly Term[], scope: Scope, dropsNulls: boolean): Term {
  const namesOf = (part: Term): Term[] | undefined => omittedNames(part, later, scope);
  const varying = later.filter((part) => !namesOf(part));
  const names = [
    ...new Map(
      later
        .flatMap((part) => namesOf(part) ?? [])
        .map((name) => [name.kind === "literal" ? name.value : name, name]),
    ).values(),
  ];
  const content = contentOf(map.type);
  const rest =
    names.length > 0
      ? call({ ...OMIT, gives: { ...mapOf(content), sources: [map.type] } }, map, ...names)
      : map;

  if (varying.length === 0 && !dropsNulls)
    return mayHaveNullKey(rest) ? choice(nilTest("nonEmpty", rest), rest, undefined, true) : rest;
  const key = variable("key", "a key", STRING);
  const value = variable("value", "a value", mayHoldNil(map) ? content : asWritten(content));
  return loop(
    rest,
    value,
    key,
    choice(
      junction("and", [negation(hasComputed(varying, key, scope)), nilTest("present", value)]),
      mappingTerm([{ key, value }]),
    ),
  );
}

/** How many keys that come and go are still worth one `omit`. */
const MOST_CONDITIONS = 3;

/** The keys of a part as arguments of `omit`. One that is not there names a key that goes anyway. */
function omittedNames(part: Term, later: readonly Term[], scope: Scope): Term[] | undefined {
  const tests = possibleKeys(part)?.map((name) => ({ name, test: hasName(part, name, scope) }));
  if (!tests) return undefined;
  const conditional = tests.filter(({ test }) => !isTrue(test));
  if (conditional.length === 0) return tests.map(({ name }) => literal(name));
  const sure = later.flatMap(
    (other) => possibleKeys(other)?.filter((name) => isTrue(hasName(other, name, scope))) ?? [],
  )[0];
  if (sure === undefined || conditional.length > MOST_CONDITIONS) return undefined;
  return tests.map(({ name, test }) =>
    isTrue(test) ? literal(name) : choice(test, literal(name), literal(sure)),
  );
}

/** What a template wrote is there, and may be a null that it wrote, which only a string's or any value's printing keeps. */
function asWritten(content: ValueType): ValueType {
  return withNullable(content.nullable && content.kind !== "string" ? ANY : content, false);
}
