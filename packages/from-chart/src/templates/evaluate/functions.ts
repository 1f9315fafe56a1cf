import type { Scope } from "./scope.js";
import {
  argumentsOf,
  call,
  type Dict,
  field,
  type Include,
  literal,
  NIL,
  stringOf,
  unnamed,
  type Value,
} from "./values.js";

/** Names under which Helm has a function twice. */
const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ["tuple", "list"],
  ["push", "append"],
  ["trimall", "trimAll"],
  ["biggest", "max"],
]);

/** A call, in the simplest form that says the same. What is written out, such as a `dict`, is read at once. */
export function applyFunction(written: string, args: readonly Value[], scope: Scope): Value {
  // A `must` form differs only in how it fails.
  const plain = written.replace(/^must([A-Z])/, (_, initial: string) => initial.toLowerCase());
  const name = SYNONYMS.get(plain) ?? plain;
  return simplified(name, args, scope) ?? call(name, ...args);
}

function simplified(name: string, args: readonly Value[], scope: Scope): Value | undefined {
  const [first = NIL, second = NIL, third = NIL] = args;
  const subject = unnamed(first);
  switch (name) {
    case "include":
      return stringOf(subject) === undefined
        ? undefined
        : include(stringOf(subject) as string, second, scope);
    case "list":
      return { kind: "list", items: args };
    case "dict":
      return dict(args);
    case "ternary":
      return args.length === 3
        ? { kind: "choice", condition: third, body: first, otherwise: second }
        : undefined;
    case "index":
      return args.slice(1).reduce(index, first);
    case "first":
      return subject.kind === "list" ? subject.items[0] : undefined;
    case "last":
      return subject.kind === "list" ? subject.items.at(-1) : undefined;
    case "print":
      return args.every((arg) => stringOf(arg) !== undefined)
        ? literal(args.map(stringOf).join(""))
        : undefined;
    case "printf":
      return args.length === 1 && stringOf(first)?.includes("%") === false ? first : undefined;
    case "required":
      return args.length === 2 && second.kind === "literal" && (second.value ?? "") === ""
        ? call("fail", first)
        : undefined;
    case "and":
    case "or":
    case "default":
      return args.length === 1 ? first : undefined;
    case "trimSuffix":
      // `toYaml` has dropped its last line break already.
      return stringOf(first) === "\n" && argumentsOf(second, "toYaml") ? second : undefined;
    case "untilStep":
      return isNumber(first, 0) && isNumber(third, 1) ? call("until", second) : undefined;
    case "omit":
      return args.length === 1 && subject.kind === "context"
        ? { kind: "dict", entries: new Map(), extendsContext: true }
        : undefined;
    case "set":
      return first.kind === "dict" && stringOf(second) !== undefined
        ? { ...first, entries: new Map([...first.entries, [stringOf(second) as string, third]]) }
        : undefined;
    case "merge":
    case "mergeOverwrite":
      return extendedContext(args);
    default:
      return undefined;
  }
}

function isNumber(value: Value, number: number): boolean {
  return value.kind === "literal" && value.value === number;
}

/** A call of a named template. */
export function include(name: string, argument: Value, scope: Scope): Include {
  const value: Include = { kind: "include", name, argument };
  scope.findings.includes.push(value);
  return value;
}

function dict(args: readonly Value[]): Dict | undefined {
  const entries = new Map<string, Value>();
  for (let at = 0; at < args.length; at += 2) {
    const key = stringOf(args[at]);
    if (key === undefined) return undefined;
    entries.set(key, args[at + 1] ?? literal(""));
  }
  return { kind: "dict", entries };
}

function index(of: Value, key: Value): Value {
  const [subject, name] = [unnamed(of), stringOf(key)];
  if (name !== undefined) return field(of, name);
  const isPosition = subject.kind === "list" && key.kind === "literal" && typeof key.value === "number";
  return (isPosition ? subject.items[key.value as number] : undefined) ?? call("index", of, key);
}

/** `merge (dict "role" "worker") $` is Helm's context with one more key. */
function extendedContext([first, second, ...others]: readonly Value[]): Dict | undefined {
  if (!first || !second || others.length > 0) return undefined;
  const [own, base] = [unnamed(first), unnamed(argumentsOf(second, "deepCopy")?.[0] ?? second)];
  return own.kind === "dict" && base.kind === "context" ? { ...own, extendsContext: true } : undefined;
}
