import { isDeepStrictEqual } from "node:util";
import {
  helmFunction,
  isTruthy,
  type ModelTools,
  numberOf,
  type Search,
  textOf,
} from "@helmgen/template/internal";
import coerce from "semver/functions/coerce.js";
import satisfies from "semver/functions/satisfies.js";
import { remember } from "../data.js";
import { MORE_MODELS } from "./models.js";

/** The result of what only Helm can work out. */
export const UNKNOWN: unique symbol = Symbol("unknown");

/** Whether a version meets one of Helm's constraints, which differ from npm's in their commas and `-0`. */
export function meets(version: string, constraint: string): boolean {
  return satisfies(coerce(version) ?? "", constraint.replace(/-0\b/g, "").replaceAll(",", " "));
}

/** One of Helm's patterns as JavaScript's, or `undefined` if it has no such form. */
export function toRegExp(pattern: string): RegExp | undefined {
  const [, flags = "", source = ""] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(pattern) ?? [];
  const unicode = source
    .replaceAll("(?P<", "(?<")
    .replaceAll("\\x{", "\\u{")
    // RE2 names a script as it does a category, whose names have one or two letters.
    .replace(/(\\[pP]\{)(?!Any\})(Yi|[A-Z]\w{2,})\}/g, "$1Script=$2}");
  return compile(unicode, `${flags}u`) ?? compile(source, flags);
}

function compile(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

export const MODEL_TOOLS: ModelTools = {
  unknown: UNKNOWN,
  equal: isDeepStrictEqual,
  regExp: toRegExp,
  meets: (version, constraint) => (coerce(version) ? meets(version, constraint) : undefined),
};

function order([a, b]: readonly unknown[]): number {
  if (typeof a !== "string" && typeof b !== "string") return numberOf(a) - numberOf(b);
  return Number(textOf(a) > textOf(b)) - Number(textOf(a) < textOf(b));
}

const TEST = { exhaustive: true, takesAnyText: true } as const;
const ORDERING = { ...TEST, hints: "part" } as const;
/** `Evaluation` works these out by itself, as it must know which inputs they read. */
const STRUCTURE = { exhaustive: true } as const;

/** The operations that formulas have beside Helm's functions. */
const OPERATIONS: ReadonlyMap<string, Search> = new Map<string, Search>([
  ["not", { ...TEST, model: ([value]) => !isTruthy(value) }],
  ["present", { ...TEST, model: ([value]) => value !== undefined }],
  ["set", { ...TEST, model: ([value]) => value !== undefined && value !== "" }],
  ["eq", { ...TEST, hints: "whole", model: ([a, b]) => isDeepStrictEqual(a, b) }],
  ["ne", { ...TEST, hints: "whole", model: ([a, b]) => !isDeepStrictEqual(a, b) }],
  ["lt", { ...ORDERING, model: (sides) => order(sides) < 0 }],
  ["le", { ...ORDERING, model: (sides) => order(sides) <= 0 }],
  ["gt", { ...ORDERING, model: (sides) => order(sides) > 0 }],
  ["ge", { ...ORDERING, model: (sides) => order(sides) >= 0 }],
  ["text", { takesAnyText: true, model: textOf }],
  ["key", { encodes: true }],
  ["and", TEST],
  ...["or", "if", "default", "each", "item", "field", "list", "dict", "concat", "merge", "Has"].map(
    (name): [string, Search] => [name, STRUCTURE],
  ),
]);

const traits = new Map<string, Search>();

/** What the search may assume of the operation or function that a formula names. */
export function traitsOf(name: string): Search {
  return (
    OPERATIONS.get(name) ??
    remember(traits, name, () => ({ ...MORE_MODELS.get(name), ...helmFunction(name)?.search }))
  );
}
