import { KIND_IS } from "../functions/primitives.js";
import { holdsDefaults } from "../model/defaults.js";
import { call, choice, literal, nilTest, tplTerm, variable } from "../model/make.js";
import { itemName } from "../model/names.js";
import { field } from "../model/read.js";
import { asOneValue, listTerm, loop, mapOutcomes, mappingTerm, outcomes } from "../model/structure.js";
import type { Term } from "../model/terms.js";
import { anywhere } from "../model/traverse.js";
import type { ValueType } from "../model/types.js";
import { contentOf, INTEGER, isCollection, STRING } from "../model/types.js";

/** From this many strings and keys on, the named template that renders a value of any type is shorter. */
const MOST_PARTS = 6;

/** `tpl` of a value as `tpl` of each of its strings, where its type says where those are. */
export function rendered(value: Term): Term | undefined {
  return value.type.kind !== "string" && !holdsDefaults(value.type) && partsOf(value.type, 0) <= MOST_PARTS
    ? eachString(value)
    : undefined;
}

/**
 * `term` for a user that tells nil from an empty list or map. The loop that `rendered` writes gives an empty one for
 * both, so it goes under a condition.
 */
export function keepingNil(term: Term): Term {
  if (!holdsAbsentCollection(term)) return term;
  if (term.kind === "tpl") return isOfAbsentCollection(term) ? choice(nilTest("present", term), term) : term;
  if (term.kind === "fallback") {
    const other = keepingNil(term.other);
    return other === term.other ? term : { ...term, other };
  }
  const isAffected = (outcome: Term): boolean => outcome !== term && keepingNil(outcome) !== outcome;
  return outcomes(term).some(isAffected) ? mapOutcomes(term, keepingNil) : term;
}

function isOfAbsentCollection({ kind, type }: Term): boolean {
  return kind === "tpl" && type.nullable && isCollection(type);
}

const holdsAbsentCollection = anywhere(isOfAbsentCollection, false);

function partsOf(type: ValueType, depth: number): number {
  const { kind, fields, item } = type;
  if (kind === "any" || depth > MOST_PARTS) return Infinity;
  if (!isCollection(type)) return 1;
  // A loop leaves out a null item, and a declared key is taken to hold no action.
  if (kind === "list") return item?.nullable === false ? partsOf(item, depth + 1) : Infinity;
  // A list or map that is null would come out as an empty one.
  const inMember = (member: ValueType): number =>
    member.nullable && isCollection(member) ? Infinity : partsOf(member, depth + 1);
  if (item) return fields?.size ? Infinity : 1 + inMember(item);
  return [...(fields ?? [])].reduce(
    (sum, [key, field]) => sum + (key.includes("{{") ? Infinity : inMember(field)),
    0,
  );
}

function eachString(value: Term): Term {
  const { type } = value;
  if (type.kind === "string") return tplTerm(value);
  if (type.kind === "scalar")
    return choice(call(KIND_IS, literal("string"), value), { ...tplTerm(value), type: STRING }, value);
  if (!isCollection(type)) return value;
  if (!type.item) {
    const members = mappingTerm(
      [...(type.fields?.keys() ?? [])].map((key) => ({ key, value: eachString(field(value, key)) })),
    );
    return type.nullable ? choice(nilTest("present", value), members) : members;
  }
  const item = variable(itemName(value), "an item", contentOf(type));
  if (type.kind === "list")
    return listTerm([loop(value, item, variable("index", "an index", INTEGER), eachString(item))]);
  const key = variable("key", "a key", STRING);
  const entries = loop(value, item, key, mappingTerm([{ key: tplTerm(key), value: eachString(item) }]));
  return asOneValue(entries);
}
