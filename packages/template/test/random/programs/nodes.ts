import { contentOf, join, listOf, maybe, NEVER, objectOf, present } from "./types.js";

// A program is a tree of nodes: an `op`, its `args`, and the `type` of its result. A node with a callback lists that
// callback's variables in `binds`. "const" is JavaScript's own: it uses one expression in several places.

export const node = (op, type, args = [], more = {}) => ({ op, type, args, ...more });

/** A written scalar. */
export function literal(value) {
  const kind = Number.isInteger(value) ? "integer" : typeof value;
  return node("literal", value == null ? maybe(NEVER) : { kind }, [], { value });
}

/** A call of one of `fn`. */
export const fn = (name, type, ...args) => node("fn", type, args, { name });

export const when = (condition, body, otherwise) =>
  node("when", eitherOf(body, otherwise), [condition, body, ...(otherwise ? [otherwise] : [])]);

export const eitherOf = (body, otherwise) => (otherwise ? join(body.type, otherwise.type) : maybe(body.type));

export const fallback = (value, other) =>
  node("fallback", join(present(value.type), other.type), [value, other]);

export const array = (items) => node("array", listOf(join(...items.map(itemTypeOf))), items);

export function object(entries) {
  const unique = Object.fromEntries(entries);
  const fields = Object.fromEntries(Object.entries(unique).map(([key, value]) => [key, value.type]));
  return node("object", objectOf(fields), Object.values(unique), { keys: Object.keys(unique) });
}

/** Reads a key or an index of a reference. */
export function field(of, key) {
  const declared = of.type.fields?.[key];
  const type = declared ?? maybe(of.type.rest ?? of.type.item);
  return node("field", of.type.absent ? maybe(type) : type, [of], { key });
}

/** The nodes that give a node's result, seen through the constructs that only choose or name. */
export function outcomes(at) {
  return ["when", "withValue", "bind", "const"].includes(at.op) ? at.args.slice(1).flatMap(outcomes) : [at];
}

/** The type of what a node adds to the array or the loop that it stands in. */
export function itemTypeOf(item) {
  const one = (at) => (at.op === "each" || at.op === "spread" ? contentOf(at.type) : present(at.type));
  return join(...outcomes(item).map(one));
}

const WRITTEN = ["literal", "array", "object"];
const FLOW = ["when", "withValue", "omitEmpty", "omitFalsy", "bind", "each", "entries", "entry", "spread"];

/** What TypeScript sees: "written" data, a "flow" construct, or a "reference", which alone has fields. */
export function formOf(at) {
  if (at.op === "const") return formOf(at.args[1]);
  return at.form ?? (WRITTEN.includes(at.op) ? "written" : FLOW.includes(at.op) ? "flow" : "reference");
}

/** A node and all below it. */
export const descendants = (at) => [at, ...at.args.concat(at.override ?? []).flatMap(descendants)];
