import { isCollection } from "../programs/types.js";
import { evaluate } from "./evaluate.js";
import { resolve, rounds } from "./flow.js";
import { entriesOf, Mapping, Missing, textOf, unspecified, WRITTEN_NULL } from "./model.js";

/** A collection that went missing on the way. It may print as an empty one, or not at all. */
const DOUBTFUL = Symbol("doubtful");

/** A value as it is written under a key or as an item. */
export function member(given, outer) {
  const [at, context] = resolve(given, outer);
  if (!at) return undefined;
  if (at.value === null) return WRITTEN_NULL;
  const value = evaluate(at, context);
  if (value instanceof Missing) return isCollection(at.type) && !at.type.untyped ? value.empty : DOUBTFUL;
  const mayPrintEmpty =
    !["omitEmpty", "omitFalsy"].includes(at.op) && (isCollection(at.type) || at.type.kind === "any");
  return value === undefined && mayPrintEmpty ? DOUBTFUL : value;
}

/** The items that a node adds to the array, the loop or the file that it stands in. */
export function items(given, outer) {
  const [at, context] = resolve(given, outer);
  if (at?.op === "each") return rounds(at, context).flatMap((round) => items(at.args[1], round));
  if (at?.op === "spread") {
    const spread = entriesOf(evaluate(at.args[0], context)).map(([, item]) => item);
    return spread.includes(undefined) ? unspecified("whether a spread keeps a null item") : spread;
  }
  const value = member(at, context);
  if (value === DOUBTFUL) unspecified("whether an absent collection gives an item");
  return value === undefined ? [] : [value];
}

/** The keys and members of an `entry()`, or of a loop of them. */
export function entries(given, outer) {
  const [at, context] = resolve(given, outer);
  if (!at) return [];
  if (at.op === "entries") return rounds(at, context).flatMap((round) => entries(at.args[1], round));
  return [[textOf(evaluate(at.args[0], context)), member(at.args[1], context)]];
}

/** The mapping of the members that are there. */
export function mapping(members) {
  if (new Map(members).size < members.length) unspecified("a loop computes one key twice");
  const result = new Mapping(members.filter(([, value]) => value !== undefined && value !== DOUBTFUL));
  for (const [key, value] of members) if (value === DOUBTFUL) result.doubtful.add(key);
  return result;
}
