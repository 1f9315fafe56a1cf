// What each function means, on plain data. A test program runs once against this, and once against the package.

/** Items that stand in the array around them. */
class Items extends Array {}

/** Entries from a loop. */
const ENTRY = Symbol("entry");

const isNil = (value) => value === null || value === undefined;
const isMap = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const isEmpty = (value) =>
  typeof value === "object" && value !== null && Object.keys(data(value)).length === 0;
const truthy = (value) => Boolean(value) && !isEmpty(value);
const byKey = ([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b));
const text = (value) => (Array.isArray(value) ? value.map(text).join("") : String(value ?? ""));

/** A written tree as the data that it renders: what is absent is left out, and loops stand in place. */
export function data(value) {
  if (Array.isArray(value)) {
    return [...value].flatMap((item) =>
      isNil(item) ? [] : item instanceof Items ? data(item) : [data(item)],
    );
  }
  if (!isMap(value)) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, child]) => (isNil(child) ? [] : [[key, data(child)]])),
  );
}

function pairs(collection) {
  if (typeof collection === "number") return Array.from({ length: collection }, (_, index) => [index, index]);
  const content = data(collection ?? []);
  return Array.isArray(content) ? [...content.entries()] : Object.entries(content).sort(byKey);
}

function toLines(part) {
  return isNil(part) ? "" : Array.isArray(part) ? part.map(toLines).join("") : `${part}\n`;
}

export const evaluator = {
  when: (condition, body, otherwise) => (truthy(condition) ? body : otherwise),
  withValue: (value, body, otherwise) =>
    isNil(value) || value === "" || isEmpty(value) ? otherwise : body(value),
  omitEmpty: (value) => (value === "" || isEmpty(value) ? undefined : value),
  each: (collection, body) => Items.from(pairs(collection), ([key, item]) => body(item, key)),
  eachEntry: (collection, body) =>
    Object.assign({}, ...pairs(collection).map(([key, item]) => data(body(item, key)))),
  entry: (key, value) => ({ [key]: value, [ENTRY]: true }),
  merge: (...parts) => Object.assign({}, ...parts.map(data)),
  bind: (_, value, body) => body(value),
  define: (_, ...rest) => (rest.length === 1 ? () => seal(rest[0]) : (args) => seal(rest[1](args))),
  fallback: (value, other) => (isNil(value) || value === "" ? other : value),
  str: (pieces, ...values) => pieces.map((piece, index) => piece + text(values[index])).join(""),
  lines: (...parts) => toLines(parts),
  isSet: (value) => !isNil(value) && value !== "",
  not: (condition) => !truthy(condition),
  and: (...conditions) => conditions.every(truthy),
  or: (...conditions) => conditions.some(truthy),
  eq: (a, b) => (a ?? null) === (b ?? null),
  ne: (a, b) => (a ?? null) !== (b ?? null),
  lt: (a, b) => (a ?? 0) < (b ?? 0),
  ge: (a, b) => (a ?? 0) >= (b ?? 0),
  fn: {
    add: (a, b) => (a ?? 0) + (b ?? 0),
    len: (collection) => pairs(collection).length,
    join: (items, separator) => data(items).map(text).join(separator),
    trimSuffix: (value, suffix) =>
      text(value).endsWith(suffix) ? text(value).slice(0, -suffix.length) : text(value),
    hasKey: (map, key) => Object.hasOwn(data(map), key),
  },
};

/** A loop that comes out of a named template is a whole list. */
function seal(value) {
  return value instanceof Items ? data(value) : value;
}
