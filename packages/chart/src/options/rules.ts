import type { Path } from "@helmgen/core";
import { ChartError } from "../errors.js";

/** Throws unless `value`, which stands at `path` among the options, is right. */
export type Rule = (value: unknown, path: Path) => void;

export function refuse(path: Path, reason: string): never {
  throw new ChartError("INVALID_CHART", reason, { path });
}

export function rule(accepts: (value: unknown) => boolean, expected: string): Rule {
  return (value, path) => {
    if (!accepts(value)) refuse(path, `expected ${expected}, got ${describe(value)}`);
  };
}

export function matching(pattern: { test(text: string): boolean }, expected: string): Rule {
  return rule((value) => typeof value === "string" && pattern.test(value), expected);
}

export function oneOf(choices: readonly string[]): Rule {
  return rule((value) => choices.includes(value as string), `one of ${choices.join(", ")}`);
}

export const anything: Rule = () => {};
export const text: Rule = rule((value) => typeof value === "string", "a string");
export const word: Rule = matching(/\S/, "a string that is not empty");
export const flag: Rule = rule((value) => typeof value === "boolean", "true or false");

const array = rule(Array.isArray, "an array");
const object = rule((value) => Object.prototype.toString.call(value) === "[object Object]", "an object");

export function listOf(item: Rule): Rule {
  return (value, path) => {
    array(value, path);
    for (const [index, child] of (value as unknown[]).entries()) item(child, [...path, index]);
  };
}

export function oneOrMore(item: Rule): Rule {
  return (value, path) => (Array.isArray(value) && value.length > 0 ? listOf(item) : item)(value, path);
}

/** An object with any keys. An entry that is `undefined` counts as absent. */
export function recordOf(entry: Rule): Rule {
  return (value, path) => {
    object(value, path);
    for (const [key, child] of entriesOf(value as object)) entry(child, [...path, key]);
  };
}

/** An object with these keys and no others. */
export function shape(fields: Readonly<Record<string, Rule>>, required: readonly string[] = []): Rule {
  const known = recordOf((child, path) => {
    const key = path.at(-1) as string;
    if (Object.hasOwn(fields, key)) fields[key]?.(child, path);
    else refuse(path, `no such option; there are ${Object.keys(fields).join(", ")}`);
  });
  return (value, path) => {
    known(value, path);
    for (const key of required) fields[key]?.((value as Record<string, unknown>)[key], [...path, key]);
  };
}

/** The entries that are not `undefined`. */
export function entriesOf<T>(record: Readonly<Record<string, T | undefined>> | object = {}): [string, T][] {
  return Object.entries(record).filter(([, value]) => value !== undefined);
}

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return value.length > 0 ? "an array" : "an empty array";
  if (typeof value === "number") return `the number ${value}`;
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
