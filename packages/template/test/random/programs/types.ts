import { mapValues } from "../shapes/data.js";

// The generator's model of TypeScript's types. `absent` admits null and undefined. A "mapping" has `fields`, and `rest`
// for what other keys may hold. Its `nature` is "object" or "map" where every declaration behind it agrees.
// A "draw" is a random string, and "pieces" is a loop that can only stand in a text.

export const STRING = { kind: "string" };
export const INTEGER = { kind: "integer" };
export const NUMBER = { kind: "number" };
export const BOOLEAN = { kind: "boolean" };
export const SCALAR = { kind: "scalar" };
export const DRAW = { kind: "draw" };
export const PIECES = { kind: "pieces" };
export const NEVER = { kind: "never" };
export const ANY = { kind: "any", absent: true };

export const maybe = (type, absent = true) => (Boolean(type.absent) === absent ? type : { ...type, absent });
export const present = (type) => maybe(type, false);
export const listOf = (item) => ({ kind: "list", item });
export const mapOf = (rest) => ({ kind: "mapping", fields: {}, rest, indexed: true });
export const objectOf = (fields, rest = NEVER) => ({ kind: "mapping", fields, rest });

export const isScalar = ({ kind }) => ["string", "integer", "number", "boolean", "scalar"].includes(kind);
export const isCollection = ({ kind }) => kind === "list" || kind === "mapping";

/** The type of the items of a list or the values of a mapping. */
export function contentOf(type) {
  if (type.kind !== "mapping") return type.item ?? INTEGER;
  return join(type.rest, ...Object.values(type.fields).map(present));
}

/** A list or mapping with other types for what it holds. */
export function mapMembers(type, map) {
  if (type.kind === "list") return { ...type, item: map(type.item) };
  return type.kind === "mapping"
    ? { ...type, fields: mapValues(type.fields, map), rest: map(type.rest) }
    : type;
}

/** A type that TypeScript knows and the compiler does not, at any depth. */
export const untypedThroughout = (type) => ({ ...mapMembers(type, untypedThroughout), untyped: true });

/** The union of types. */
export const join = (...types) => types.reduce(joinTwo, NEVER);

function joinTwo(a, b) {
  const marks = { absent: Boolean(a.absent || b.absent), untyped: a.untyped || b.untyped };
  if (a.kind === "never" || b.kind === "never") return { ...(a.kind === "never" ? b : a), ...marks };
  if (a.kind === "pieces" || b.kind === "pieces") return PIECES;
  if (a.kind !== b.kind) {
    const areNumbers = [a, b].every(({ kind }) => kind === "integer" || kind === "number");
    return { kind: areNumbers ? "number" : isScalar(a) && isScalar(b) ? "scalar" : "any", ...marks };
  }
  if (a.kind === "list") return { ...listOf(joinTwo(a.item, b.item)), ...marks };
  if (a.kind !== "mapping") return { kind: a.kind, ...marks };
  const fields = mapValues(a.fields, (field, key) => b.fields[key] && joinTwo(field, b.fields[key]));
  const others = [a, b].flatMap((side) => Object.entries(side.fields).filter(([key]) => !fields[key]));
  const rest = join(a.rest, b.rest, ...others.map(([, field]) => present(field)));
  const nature = a.nature === b.nature ? a.nature : undefined;
  return { ...objectOf(fields, rest), indexed: a.indexed && b.indexed, nature, ...marks };
}

/** The type of mappings laid over one another. */
export function merged(parts) {
  const keys = new Set(parts.flatMap((part) => Object.keys(part.fields)));
  const field = (key) => {
    const type = join(...parts.map((part) => part.fields[key] ?? part.rest));
    return maybe(type, !parts.some((part) => !part.absent && part.fields[key] && !part.fields[key].absent));
  };
  const fields = Object.fromEntries([...keys].map((key) => [key, field(key)]));
  return {
    ...objectOf(fields, join(...parts.map((part) => part.rest))),
    indexed: parts.some((part) => part.indexed),
  };
}

/** Whether a `type` can stand where `wanted` is asked for. */
export function fits(type, wanted) {
  if (type.absent && !wanted.absent) return false;
  if (type.kind === "never") return true;
  if (wanted.kind === "any") return type.kind !== "pieces";
  if (wanted.kind === "scalar") return isScalar(type);
  if (type.kind !== wanted.kind) return type.kind === "integer" && wanted.kind === "number";
  if (type.kind === "list") return fits(type.item, wanted.item);
  if (type.kind !== "mapping") return true;
  return (
    Object.entries(wanted.fields).every(
      ([key, field]) => type.fields[key] && fits(type.fields[key], field),
    ) &&
    Object.entries(type.fields).every(
      ([key, field]) => wanted.fields[key] || fits(present(field), wanted.rest),
    ) &&
    fits(type.rest, wanted.rest)
  );
}

/** The type of a reference to what a declaration declares. */
export function typeOf(declaration) {
  const isOptional = declaration.optional && declaration.default === undefined;
  return maybe(presentTypeOf(declaration), Boolean(isOptional || declaration.nullable || declaration.holds));
}

function presentTypeOf({ kind, item, fields, members, holds, open, undeclared }) {
  if (kind === "enum") return STRING;
  if (kind === "count") return INTEGER;
  if (kind === "untyped") return { ...typeOf(holds), untyped: true };
  if (kind === "union") return join(...members.map(typeOf));
  if (kind === "list") return listOf(typeOf(item));
  if (kind === "map") return { ...mapOf(typeOf(item)), nature: "map" };
  if (kind !== "object") return { kind };
  const typed = mapValues(fields, (field) =>
    undeclared ? { ...typeOf(field), untyped: true } : typeOf(field),
  );
  return { ...objectOf(typed, open ? ANY : NEVER), nature: undeclared ? "map" : "object" };
}
