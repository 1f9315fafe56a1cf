import { type AnyNode, mapping, type Place } from "@helmgen/core";
import { HAS_KEY, OMIT } from "../functions/primitives.js";
import {
  call,
  choice,
  comparison,
  either,
  FALSE,
  isFalse,
  isTrue,
  junction,
  literal,
  negation,
  nilTest,
  TRUE,
  variable,
} from "../model/make.js";
import { hasGiven } from "../model/null-entries.js";
import {
  binding,
  loop,
  mapOutcomes,
  mappingTerm,
  mayHoldNil,
  mergeTerm,
  outcomes,
} from "../model/structure.js";
import type { Member, Merge, Term } from "../model/terms.js";
import { anywhere, mentions } from "../model/traverse.js";
import type { ValueType } from "../model/types.js";
import { ANY, contentOf, mapOf, STRING, withNullable } from "../model/types.js";
import { withPresence } from "./blocks.js";
import { lowerMembers, lowerWithPresence } from "./collections.js";
import { inside } from "./facts.js";
import { lower } from "./nodes.js";
import { contents, presence } from "./presence.js";
import { fault, type Scope } from "./scope.js";

/** Writes the parts one after another, each without the keys that a later one has. */
export function lowerMerge(term: Merge, scope: Scope, place: Place): AnyNode {
  if (place === "items") throw fault(scope, "WRONG_TYPE", "a mapping cannot be spread into a list");
  const test = place === "entries" ? TRUE : contents(term, scope);
  const costly = isTrue(test) ? term.parts.slice(1).find(isCostly) : undefined;
  if (costly && isTrue(contents(term, scope))) {
    const extra = variable("extra", "a part of merge()", costly.type);
    const parts = term.parts.map((part) => (part === costly ? extra : part));
    return lower(binding(extra, costly, { ...term, parts }), scope, place);
  }
  const members = disjointMembers(term.parts, scope, !isTrue(contents(term, scope)));
  if (!test) return lowerMembers(members, scope, lowerWithPresence);
  const lowered = lowerMembers(members, scope, lower);
  if (isTrue(test)) return lowered;
  const [only, second] = lowered.entries();
  withPresence(only && !second ? only[1] : lowered, test, scope);
  return second ? mapping().append(lowered) : lowered;
}

/** A later part is asked for each key of the earlier ones, so one that runs a template is worked out once. */
function isCostly(part: Term): boolean {
  return (part.kind === "call" || part.kind === "tpl") && rendersStrings(part);
}

const rendersStrings = anywhere((term) => term.kind === "tpl" && term.type.kind !== "string", false);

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
  return members.map((member, index) => {
    const repeated =
      typeof member.key === "string" && members.findLastIndex(({ key }) => key === member.key) > index;
    return repeated ? { key: undefined, value: mappingTerm([member]) } : member;
  });
}

/** Whether `test` holds for all the keys that a part can have. It does not if values decide them. */
function everyKey(part: Term, test: (name: string) => boolean): boolean {
  switch (part.kind) {
    case "choice":
    case "binding":
    case "annotated":
      return outcomes(part).every((outcome) => everyKey(outcome, test));
    case "include":
      return !part.template.overridable && everyKey(part.template.body, test);
    case "merge":
      return part.parts.every((inner) => everyKey(inner, test));
    case "mapping":
      return part.members.every(({ key, value }) =>
        typeof key === "string" ? test(key) : !key && everyKey(value, test),
      );
    default: {
      const { kind, fields, item } = part.type;
      return kind === "never" || (fields !== undefined && !item && [...fields.keys()].every(test));
    }
  }
}

/** All the keys that a part can have, or `undefined` if values decide them. */
function possibleKeys(part: Term): string[] | undefined {
  const keys = new Set<string>();
  return everyKey(part, (name) => !!keys.add(name)) ? [...keys] : undefined;
}

/** The condition under which `part` has the key `name`. */
function hasName(part: Term, name: string, scope: Scope): Term {
  if (everyKey(part, (key) => key !== name)) return FALSE;
  return hasNameByShape(part, name, scope) ?? hasKey(part, literal(name));
}

function hasNameByShape(part: Term, name: string, scope: Scope): Term | undefined {
  switch (part.kind) {
    case "mapping": {
      const tests = part.members.map(({ key, value }) => {
        if (key === undefined) return hasName(value, name, scope);
        return key === name ? presence(value, scope, "value") : typeof key === "string" ? FALSE : undefined;
      });
      return tests.every((test) => test !== undefined) ? junction("or", tests) : undefined;
    }
    case "merge":
      return anyPart(part.parts, (inner) => hasName(inner, name, scope));
    case "choice":
      return either(
        part.condition,
        hasName(part.body, name, scope),
        part.otherwise ? hasName(part.otherwise, name, scope) : FALSE,
      );
    case "annotated":
      return part.attributes.block ? undefined : hasName(part.body, name, scope);
    case "binding": {
      const test = hasName(part.body, name, scope);
      return mentions(test, part.variable) ? undefined : test;
    }
    case "include":
      return !part.template.overridable && isTrue(hasName(part.template.body, name, inside(scope)))
        ? TRUE
        : undefined;
    default:
      return undefined;
  }
}

function hasKey(map: Term, key: Term): Term {
  if (
    key.kind === "literal" &&
    !map.type.nullable &&
    map.type.fields?.get(`${key.value}`)?.nullable === false
  )
    return TRUE;
  return mayHoldNil(map) ? hasGiven(map, key) : call(HAS_KEY, map, key);
}

function anyPart(parts: readonly Term[], test: (part: Term) => Term): Term {
  return junction("or", parts.map(test));
}

/** The condition under which one of `parts` has a key that is only known when Helm runs. */
function hasComputed(parts: readonly Term[], key: Term, scope: Scope): Term {
  return anyPart(parts, (part) => {
    const names = part.kind === "mapping" ? possibleKeys(part) : undefined;
    if (!names || names.length > 3) return hasKey(part, key);
    const tests = names.map((name) =>
      junction("and", [comparison("eq", key, literal(name)), hasName(part, name, scope)]),
    );
    return junction("or", tests);
  });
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
  const varying = later.filter((part) => !everyKey(part, (name) => isTrue(hasName(part, name, scope))));
  const names = possibleKeys(mergeTerm(later.filter((part) => !varying.includes(part)))) ?? [];
  const content = contentOf(map.type);
  const rest =
    names.length > 0
      ? call({ ...OMIT, gives: { ...mapOf(content), sources: [map.type] } }, map, ...names.map(literal))
      : map;

  if (varying.length === 0 && !dropsNulls) return rest;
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

/** What a template wrote is there, and may be a null that it wrote, which only a string's or any value's printing keeps. */
function asWritten(content: ValueType): ValueType {
  return withNullable(content.nullable && content.kind !== "string" ? ANY : content, false);
}
