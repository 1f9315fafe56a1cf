import { AWKWARD_STRINGS, awkwardString } from "@helmgen/test-kit";

/** Without what docs/template.md lists as Helm's limits, and without actions that `tpl()` could not run. */
const SAFE = AWKWARD_STRINGS.filter(
  (piece) => !/[\x7f\x85\u2028\u2029\ufeff\uffff]|<no value>|^<<$|\{\{/.test(piece),
);

const WORDS = ["", "", "a", "b", "web", "80", "true", "café à b", "a,b", "{{ .Release.Name }}-x"];

/** The keys of maps. Some are also the keys of objects, so that merges meet them twice. */
export const MAP_KEYS = ["a", "b", "name", "port", "app.io/name", "no", "1"];

/** Whether data is a mapping. */
export const isMapping = (data) => typeof data === "object" && data !== null && !Array.isArray(data);

/** An object with `map` applied to each value, and without the keys for which it gives `undefined`. */
export const mapValues = (object, map) =>
  Object.fromEntries(
    Object.entries(object)
      .map(([key, value]) => [key, map(value, key)])
      .filter(([, value]) => value !== undefined),
  );

/** A scalar of one kind. Fractions are sums of powers of two, so that arithmetic on them is exact. */
export function drawScalar(random, kind) {
  if (kind === "boolean") return random.chance();
  if (kind === "integer") return random.pick([0, 0, 1, 2, 3, -5, 80, 443, 10_000_000]);
  if (kind === "number") return random.pick([0, 0.5, 0.25, -1.25, 7.5, 2, 80, 10_000_000, 12_345_678.5]);
  if (kind !== "string") return drawScalar(random, random.pick(["string", "integer", "number", "boolean"]));
  if (random.chance(0.75)) return random.pick(WORDS);
  // Helm loses the blank lines and Unicode spaces that end the last string of a collection.
  return awkwardString(random, SAFE)
    .replace(/[\xa0\u3000]+$/, "")
    .replace(/\s*\n\s*$/, "\n")
    .replace(/^\n$/, "");
}

/** Whether an installer may write null here. */
export const takesNull = (declaration) => Boolean(declaration.nullable || declaration.nullMeansAbsent);

/** Whether a key must be there. One that may be null need not be, as Helm deletes a null that meets a default. */
export const isRequired = (field) => !field.optional && !field.nullable && field.default === undefined;

/**
 * Data that a declaration accepts. With `nulls`, it has them where they are allowed. With `complete`, it has each key
 * that has a default, as the argument of zod's `default()` must.
 */
export function drawData(random, declaration, options = {}) {
  const { kind, item, fields, members } = declaration;
  const inner = (child, odds) =>
    options.nulls && takesNull(child) && random.chance(odds) ? null : drawData(random, child, options);
  switch (kind) {
    case "enum":
      return random.pick(declaration.options);
    case "count":
      return random.int(-1, 3);
    case "untyped":
      return drawData(random, declaration.holds, options);
    case "union":
      return drawData(random, random.pick(members), options);
    case "list":
      return random.many(random.chance(0.7) ? 1 : 0, 3, () => inner(item, 0.1));
    case "map":
      return Object.fromEntries(random.many(0, 3, () => [random.pick(MAP_KEYS), inner(item, 0.1)]));
    case "object": {
      const isLeftOut = (field) =>
        (field.optional || (field.default !== undefined && !options.complete)) && random.chance(0.5);
      const own = mapValues(fields, (field) =>
        isLeftOut(field) ? undefined : inner(field, declaration.undeclared ? 0.08 : 0.3),
      );
      const extra =
        declaration.open && !options.complete ? random.many(0, 2, () => random.pick(MAP_KEYS)) : [];
      for (const key of extra) if (!(key in fields)) own[key] = drawExtra(random, options);
      return own;
    }
    default:
      return drawScalar(random, kind);
  }
}

function drawExtra(random, { nulls }) {
  if (nulls && random.chance(0.05)) return null;
  const scalar = drawScalar(random, "scalar");
  return random.pick([scalar, scalar, scalar, [scalar], { a: scalar }]);
}

/** Whether a declaration accepts data, by the rules of docs/template.md. */
export function accepts(declaration, data) {
  const { kind, item, fields } = declaration;
  if (data === undefined) return !isRequired(declaration);
  if (data === null) return takesNull(declaration);
  switch (kind) {
    case "enum":
      return declaration.options.includes(data);
    case "count":
    case "integer":
      return Number.isInteger(data);
    case "scalar":
      return typeof data !== "object";
    case "untyped":
      return accepts(declaration.holds, data);
    case "union":
      return declaration.members.some((member) => accepts(member, data));
    case "list":
      return Array.isArray(data) && data.every((child) => accepts(item, child));
    case "map":
      return isMapping(data) && Object.values(data).every((child) => accepts(item, child));
    case "object":
      return (
        isMapping(data) &&
        Object.entries(fields).every(([key, field]) => accepts(field, data[key])) &&
        (declaration.open || Object.keys(data).every((key) => key in fields))
      );
    default:
      return typeof data === kind;
  }
}
