import { isDeepStrictEqual } from "node:util";
import coerce from "semver/functions/coerce.js";
import satisfies from "semver/functions/satisfies.js";
import { childOf, type Fields, isContainer, stepsOf } from "../data.js";

// A model of Helm's functions, good enough to search for values with. Helm has the last word on what they reach.

/** The result of what only Helm can work out. */
export const UNKNOWN: unique symbol = Symbol("unknown");

export function isTruthy(value: unknown): boolean {
  return isContainer(value) ? Object.keys(value).length > 0 : Boolean(value);
}

export function asText(value: unknown): string {
  return Array.isArray(value) ? value.map(asText).join("") : String(value ?? "");
}

const asNumber = (value: unknown): number => Number(value ?? 0) || 0;
const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function order(a: unknown, b: unknown): number {
  if (typeof a !== "string" && typeof b !== "string") return asNumber(a) - asNumber(b);
  return Number(asText(a) > asText(b)) - Number(asText(a) < asText(b));
}

function kindOf(value: unknown): string {
  if (isContainer(value)) return Array.isArray(value) ? "slice" : "map";
  return { string: "string", boolean: "bool", number: "float64" }[typeof value as string] ?? "invalid";
}

/** Whether a version meets one of Helm's constraints, which differ from npm's in their commas and `-0`. */
export function meets(version: string, constraint: string): boolean {
  return satisfies(coerce(version) ?? "", constraint.replace(/-0\b/g, "").replaceAll(",", " "));
}

export function toRegExp(pattern: string): RegExp | undefined {
  const [, flags = "", source = ""] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(pattern) ?? [];
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

type Model = (...args: unknown[]) => unknown;

const onText =
  (model: (...args: [string, string, string]) => unknown): Model =>
  (...args) =>
    model(...(args.map(asText) as [string, string, string]));

const arithmetic =
  (step: (a: number, b: number) => number): Model =>
  (...args) =>
    args.map(asNumber).reduce((a, b) => step(a, b));

const filtered = (map: unknown, keep: (key: string) => boolean): Fields =>
  Object.fromEntries(Object.entries(map ?? {}).filter(([key]) => keep(key)));

/** Those for which the search tries every value that makes a difference. */
export const SIMPLE: Readonly<Record<string, Model>> = {
  not: (value) => !isTruthy(value),
  empty: (value) => !isTruthy(value),
  present: (value) => value !== undefined,
  set: (value) => value !== undefined && value !== "",
  eq: (a, b) => isDeepStrictEqual(a, b),
  ne: (a, b) => !isDeepStrictEqual(a, b),
  lt: (a, b) => order(a, b) < 0,
  le: (a, b) => order(a, b) <= 0,
  gt: (a, b) => order(a, b) > 0,
  ge: (a, b) => order(a, b) >= 0,
  len: (value) => (isContainer(value) ? Object.keys(value).length : Buffer.byteLength(asText(value))),
  kindIs: (kind, value) => kindOf(value) === kind,
  kindOf,
  has: (item, list) => asList(list).some((each) => isDeepStrictEqual(each, item)),
  hasKey: (map, key) => childOf(map, asText(key)) !== undefined,
  required: (_, value) => value,
  tpl: (value) => value,
  deepCopy: (value) => value,
  until: (count) => Array.from({ length: Math.min(asNumber(count), 1000) }, (_, index) => index),
};

const ARITHMETIC = {
  add: arithmetic((a, b) => a + b),
  sub: arithmetic((a, b) => a - b),
  mul: arithmetic((a, b) => a * b),
  max: arithmetic(Math.max),
  min: arithmetic(Math.min),
};

export const FUNCTIONS: Readonly<Record<string, Model>> = {
  ...SIMPLE,
  ...ARITHMETIC,
  ...Object.fromEntries(Object.entries(ARITHMETIC).map(([name, model]) => [`${name}f`, model])),
  div: arithmetic((a, b) => Math.trunc(a / b)),
  divf: arithmetic((a, b) => a / b),
  mod: arithmetic((a, b) => a % b),
  floor: (value) => Math.floor(asNumber(value)),
  ceil: (value) => Math.ceil(asNumber(value)),
  float64: asNumber,
  int64: (value) => Math.trunc(asNumber(value)),
  text: (...parts) => asText(parts),
  lower: onText((text) => text.toLowerCase()),
  upper: onText((text) => text.toUpperCase()),
  trim: onText((text) => text.trim()),
  trunc: (length, text) =>
    asNumber(length) < 0 ? asText(text).slice(asNumber(length)) : asText(text).slice(0, asNumber(length)),
  trimPrefix: onText((prefix, text) => (text.startsWith(prefix) ? text.slice(prefix.length) : text)),
  trimSuffix: onText((suffix, text) =>
    text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text,
  ),
  replace: onText((search, replacement, text) => text.split(search).join(replacement)),
  contains: onText((part, text) => text.includes(part)),
  hasPrefix: onText((prefix, text) => text.startsWith(prefix)),
  hasSuffix: onText((suffix, text) => text.endsWith(suffix)),
  splitList: onText((separator, text) => text.split(separator)),
  join: (separator, list) => asList(list).map(asText).join(asText(separator)),
  mustRegexMatch: onText((pattern, text) => toRegExp(pattern)?.test(text) ?? UNKNOWN),
  regexReplaceAll: onText((pattern, text, replacement) => {
    const regex = toRegExp(pattern);
    return regex
      ? text.replace(new RegExp(regex, `${regex.flags}g`), replacement.replace(/\$\{(\d+)\}/g, "$$$1"))
      : UNKNOWN;
  }),
  semverCompare: onText((constraint, version) => (coerce(version) ? meets(version, constraint) : UNKNOWN)),
  toJson: (value) => JSON.stringify(value ?? null),
  fromJsonArray: onText((text) => {
    try {
      return JSON.parse(text);
    } catch {
      return UNKNOWN;
    }
  }),
  keys: stepsOf,
  sortAlpha: (list) => asList(list).map(asText).sort(),
  rest: (list) => asList(list).slice(1),
  initial: (list) => asList(list).slice(0, -1),
  reverse: (list) => asList(list).toReversed(),
  compact: (list) => asList(list).filter(isTruthy),
  uniq: (list) => [...new Set(asList(list))],
  without: (list, ...unwanted) => asList(list).filter((item) => !unwanted.includes(item)),
  omit: (map, ...keys) => filtered(map, (key) => !keys.includes(key)),
  pick: (map, ...keys) => filtered(map, (key) => keys.includes(key)),
};
