import { HAS_KEY, KIND_IS } from "../functions/primitives.js";
import { toTerm } from "../model/convert.js";
import { type Default, defaultsAt, hasDefault, type KeyPath } from "../model/defaults.js";
import { ABSENT, call, choice, fallbackTerm, literal, negation, nilTest, variable } from "../model/make.js";
import { field } from "../model/read.js";
import { asOneValue, listTerm, loop, mappingTerm } from "../model/structure.js";
import type { Term } from "../model/terms.js";
import type { ValueType } from "../model/types.js";
import {
  ANY,
  contentOf,
  INTEGER,
  isCollection,
  isKeyed,
  memberOf,
  STRING,
  withNullable,
} from "../model/types.js";
import { INDEX, inShadow, orNull } from "./shadow-members.js";
import { byMember, unionMembers } from "./union-members.js";

// Defaults and shadows that follow from a type alone. defaults.ts says what a shadow is.

/** Whether a type says, for any value of it, which default the key at `path` has. */
export function isDeclared(type: ValueType, path: KeyPath): boolean {
  if (defaultsAt(type, path).length < 2) return true;
  // An argument of a declared type is told apart as it would be outside its named template.
  const [argument] = type.parameter ? (type.sources ?? []) : [];
  return argument ? isDeclared(argument, path) && path.length === 1 : type.schema !== undefined;
}

/** The default of a key that `object` lacks. */
export function declaredDefault(object: Term, type: ValueType, key: string): Term {
  const [only, ...others] = defaultsAt(type, [key]);
  if (others.length === 0) return only ? defaultTerm(object, key, only) : ABSENT;
  const [argument] = type.sources ?? [];
  if (type.parameter && argument)
    return fallbackTerm(
      declaredDefault(object, argument, key),
      declaredDefault(object, type.parameter, key),
      "present",
    );
  return byMember(object, unionMembers(type) ?? [], (member) => declaredDefault(object, member, key));
}

function defaultTerm(object: Term, key: string, { value, nullable, type }: Default): Term {
  const data = toTerm(value);
  // The default of an object may itself leave out keys that have defaults.
  const term = isCollection(data.type) ? { ...data, type: withNullable(type, false) } : data;
  // A list or map that is null still counts as empty.
  const whereNull = type.kind === "list" || type.kind === "map" ? field(object, key) : undefined;
  return nullable ? choice(negation(call(HAS_KEY, object, literal(key))), term, whereNull) : term;
}

/** The shadow of a term as `type` declares it. Where `first`, another shadow of it, has a default, that one wins. */
export function declaredShadow(term: Term, type: ValueType, path: KeyPath, first?: Term): Term {
  const [step = null, ...rest] = path;
  const members = unionMembers(type);
  let shadow: Term;
  if (!hasDefault(type, path)) return first ?? term;
  if (members && (type.kind === "any" || defaultsAt(type, path).length > 1)) {
    shadow = byMember(term, members, (member) => declaredShadow(term, member, path, first));
  } else if (step === null) {
    shadow = eachMember(term, type, (member, key) =>
      declaredShadow(member, contentOf(type), rest, first && call(INDEX, first, key)),
    );
  } else if (rest.length === 0) {
    const own = declaredDefault(term, type, step);
    shadow = mappingTerm([
      { key: step, value: first ? fallbackTerm(inShadow(first, step), own, "present") : own },
    ]);
  } else {
    // A key that only has a default is not there, and in a merge must hide nothing.
    const member = field(term, step);
    const value = declaredShadow(member, memberOf(type, step) ?? ANY, rest, first && inShadow(first, step));
    // An absent list or map has no key, or in a merge its empty shadow would hide that of an earlier part.
    shadow = mappingTerm([
      { key: step, value: isEmptyWhenNil(member) ? wherePresent(member, value) : value },
    ]);
  }
  return isEmptyWhenNil(term) ? shadow : wherePresent(term, shadow);
}

function isEmptyWhenNil({ type }: Term): boolean {
  return type.kind === "list" || type.kind === "map";
}

function wherePresent(term: Term, shadow: Term): Term {
  return term.type.nullable ? choice(nilTest("present", term), shadow) : shadow;
}

function eachMember(collection: Term, type: ValueType, map: (member: Term, key: Term) => Term): Term {
  const item = variable("item", "an item", contentOf(type));
  const key = variable("key", "a key", type.kind === "list" ? INTEGER : STRING);
  const each = (body: Term): Term => loop(collection, item, key, body);
  if (type.kind === "list") return listTerm([each(orNull(map(item, key)))]);
  if (isKeyed(type)) return asOneValue(each(mappingTerm([{ key, value: map(item, key) }])));
  const as = (kind: "list" | "map"): Term =>
    eachMember(collection, { kind, nullable: false, item: item.type }, map);
  return choice(call(KIND_IS, literal("slice"), collection), as("list"), as("map"));
}
