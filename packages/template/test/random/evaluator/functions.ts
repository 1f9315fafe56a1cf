import { merge } from "./defaults.js";
import { HELM_MERGES } from "./helm-merges.js";
import {
  byBytes,
  entriesOf,
  isAbsent,
  isSame,
  isTrue,
  itemsOf,
  Mapping,
  Missing,
  mappingOf,
  textOf,
  UNCLEAR,
  unspecified,
} from "./model.js";

/** The name of the release that charts are rendered as. */
export const RELEASE = "release";

/** Arithmetic, in which an absent number is 0. Helm's floats and integers agree only where both are exact. */
const numeric =
  (work) =>
  (...operands) => {
    const result = work(...operands.map((operand) => operand ?? 0)) + 0;
    return Math.abs(result) < 1e12 && Number.isInteger(result * 256)
      ? result
      : unspecified("inexact arithmetic");
  };

const textual =
  (work) =>
  (...operands) =>
    work(...operands.map(textOf));

function subset(value, isKept) {
  const mapping = mappingOf(value);
  const result = mapping.with([...mapping.entries].filter(([key]) => isKept(key)));
  for (const keys of [result.nulls, result.undeclaredNulls, result.doubtful])
    for (const key of keys) if (!isKept(key)) keys.delete(key);
  for (const key of mapping.defaults.keys()) if (!isKept(key)) result.defaults.delete(key);
  result.missing.clear();
  return result;
}

function lookInto(value, key) {
  const mapping = mappingOf(value);
  if (mapping.doubtful.has(key)) unspecified("whether an absent collection gives a key");
  return mapping;
}

function withoutNulls(list) {
  return itemsOf(list).includes(undefined)
    ? unspecified("comparing collections that hold null")
    : itemsOf(list);
}

/** Go writes the keys of a map in order. */
function jsonOf(value) {
  if (value instanceof Missing) return jsonOf(value.empty);
  if (Array.isArray(value)) return `[${value.map(jsonOf)}]`;
  if (!(value instanceof Mapping)) return JSON.stringify(value ?? null);
  return `{${entriesOf(value).map(([key, child]) => `${JSON.stringify(key)}:${jsonOf(child)}`)}}`;
}

/** The functions of `fn`, as docs/template.md and their TSDoc describe them. */
export const FUNCTIONS = {
  add: numeric((a, b) => a + b),
  sub: numeric((a, b) => a - b),
  mul: numeric((a, b) => a * b),
  div: numeric((a, b) => Math.trunc(a / b)),
  divf: numeric((a, b) => a / b),
  mod: numeric((a, b) => a % b),
  max: numeric(Math.max),
  min: numeric(Math.min),
  floor: numeric(Math.floor),
  ceil: numeric(Math.ceil),
  // A number's own text is decimal, so an exponent moves its point exactly.
  round: (n = 0, digits = 0) =>
    Math.sign(n) * Number(`${Math.round(Number(`${Math.abs(n)}e${digits}`))}e${-digits}`) + 0,
  toNumber: (text) => (/^-?\d+(?:\.\d+)?$/.test(text) ? Number(text) : 0),
  int: (given = 0) => (/^0\d+$/.test(given) ? Number.parseInt(given, 8) : Math.trunc(Number(given)) || 0),
  kindIs: (value, kind) => (kind === "slice" ? Array.isArray(value) : value instanceof Mapping),

  upper: textual((text) => text.toUpperCase()),
  lower: textual((text) => text.toLowerCase()),
  trim: textual((text) => text.trim()),
  nospace: textual((text) => text.replace(/\s/g, "")),
  b64enc: textual((text) => Buffer.from(text).toString("base64")),
  b64dec: textual((text) => Buffer.from(text, "base64").toString()),
  cat: (...parts) => parts.filter((part) => !isAbsent(part)).join(" "),
  trimPrefix: textual((text, start) => (text.startsWith(start) ? text.slice(start.length) : text)),
  trimSuffix: textual((text, end) => (text.endsWith(end) ? text.slice(0, text.length - end.length) : text)),
  replace: textual((text, search, replacement) => text.replaceAll(search, replacement)),
  contains: textual((text, part) => text.includes(part)),
  split: textual((text, separator) => text.split(separator)),
  splitn: textual((text, separator, count) => {
    const pieces = text.split(separator);
    return pieces.length > count
      ? [...pieces.slice(0, count - 1), pieces.slice(count - 1).join(separator)]
      : pieces;
  }),
  regexReplaceAllLiteral: textual((text, pattern, by) => text.replace(new RegExp(pattern, "g"), () => by)),
  regexReplaceAll: textual((text, pattern, by) => text.replace(new RegExp(pattern, "g"), by)),
  printf: textual((format, ...args) => format.replace(/%[svd]/g, () => args.shift())),
  toJson: (value) =>
    jsonOf(value)
      .replace(/[\u2028\u2029]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16)}`)
      .replace(/[<>&]/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`),

  len: (collection) => entriesOf(collection).length,
  first: (list) => itemsOf(list)[0],
  last: (list) => itemsOf(list).at(-1),
  at: (list, index) => (index < itemsOf(list).length ? list[index] : unspecified("an index past the end")),
  rest: (list) => itemsOf(list).slice(1),
  initial: (list) => itemsOf(list).slice(0, -1),
  reverse: (list) => itemsOf(list).toReversed(),
  compact: (list) => itemsOf(list).filter(isTrue),
  uniq: (list) =>
    withoutNulls(list).filter((item, at) => !list.slice(0, at).some((other) => isSame(other, item))),
  without: (list, unwanted) => itemsOf(list).filter((item) => !isSame(item, unwanted)),
  has: (list, wanted) => itemsOf(list).some((item) => isSame(item, wanted)),
  join: (list, separator) => itemsOf(list).map(textOf).join(separator),
  sortAlpha: (list) => itemsOf(list).map(textOf).sort(byBytes),

  keys: (map) => entriesOf(map).map(([key]) => key),
  values: (map) => entriesOf(map).map(([, value]) => value),
  get: (map, key) =>
    lookInto(map, key).entries.get(key) ??
    (mappingOf(map).defaults.has(key) ? unspecified("whether get() applies a default") : undefined),
  dig: (map, [key], other) =>
    lookInto(map, key).undeclaredNulls.has(key)
      ? unspecified("whether a null under an undeclared key counts")
      : (FUNCTIONS.get(map, key) ?? other),
  hasKey: (map, key) =>
    lookInto(map, key).undeclaredNulls.has(key)
      ? unspecified("whether a null under an undeclared key counts")
      : mappingOf(map).entries.has(key),
  pick: (map, ...keys) => subset(map, (key) => keys.includes(key)),
  omit: (map, ...keys) => subset(map, (key) => !keys.includes(key)),
  mergeDeep: (...parts) => merge(parts, true),
  ...HELM_MERGES,

  empty: (value) => !isTrue(value),
  coalesce: (...values) => values.find(isTrue),
  default: (value, other) => (isTrue(value) ? value : other),
};

/** `tpl()`, for the one action that the values hold. */
export function tpl(value) {
  if (typeof value === "string") {
    const rendered = value.replaceAll("{{ .Release.Name }}", RELEASE);
    return /\{\{/.test(value.replaceAll("{{ .Release.Name }}", "{"))
      ? unspecified("another action")
      : rendered;
  }
  if (value instanceof Missing || value?.wasMissing || isAbsent(value)) return value;
  if (Array.isArray(value)) return value.map(tpl);
  if (!(value instanceof Mapping)) return value;
  const result = value.with([...value.entries].map(([key, child]) => [tpl(key), tpl(child)]));
  for (const [key, preset] of value.defaults) if (holdsAction(preset)) result.defaults.set(key, UNCLEAR);
  return result;
}

function holdsAction(value) {
  if (value instanceof Mapping)
    return [...value.entries.values(), ...value.defaults.values()].some(holdsAction);
  return Array.isArray(value) ? value.some(holdsAction) : typeof value === "string" && value.includes("{{");
}
