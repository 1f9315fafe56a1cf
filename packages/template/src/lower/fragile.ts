import { remember } from "../model/remember.js";
import type { Root, Term } from "../model/terms.js";
import { freeVariables, subterms } from "../model/traverse.js";
import { plainData } from "../values/plain.js";
import { type Code, constant, pipe } from "./code.js";
import type { Scope } from "./scope.js";

// Helm deletes `<no value>` from its output, and its `toYaml` alters or refuses some characters. JSON has an escape for
// each. So a value that may hold such a *fragile* piece of one of the program's own strings is printed as JSON.

export const NO_VALUE = "<no value>";

const FRAGILE = /<no value>|[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
const NONE: readonly string[] = [];

function joined(lists: readonly (readonly string[])[]): readonly string[] {
  return lists.some((list) => list.length > 0) ? [...new Set(lists.flat())] : NONE;
}

function inData(data: unknown): readonly string[] {
  if (typeof data === "string") return data.match(FRAGILE) ?? NONE;
  return typeof data === "object" && data ? joined(Object.entries(data).flat().map(inData)) : NONE;
}

const defaults = new WeakMap<Root, unknown>();

/** What values.yaml holds for a path. */
function defaultAt(term: Term): unknown {
  if (term.kind === "root" && "tree" in term)
    return remember(defaults, term, () => {
      const data = plainData(term.tree as Parameters<typeof plainData>[0], []);
      return inData(data).length > 0 ? data : undefined;
    });
  if (term.kind !== "field") return undefined;
  const parent = defaultAt(term.of);
  return typeof parent === "object" && parent && Object.hasOwn(parent, term.key)
    ? Reflect.get(parent, term.key)
    : undefined;
}

function isFromRoot(term: Term): boolean {
  return term.kind === "field" ? isFromRoot(term.of) : term.kind === "root";
}

const known = new WeakMap<Term, readonly string[]>();

/** The fragile pieces in the constants of a term, and in the defaults of the values that it reads. */
export function fragileIn(term: Term): readonly string[] {
  if (term.kind === "literal") return inData(term.value);
  if (isFromRoot(term)) return inData(defaultAt(term));
  return remember(known, term, () => {
    const inner = subterms(term).map(fragileIn);
    if (term.kind === "include") inner.push(fragileIn(term.template.body));
    if (term.kind === "mapping")
      for (const { key } of term.members) if (typeof key === "string") inner.push(inData(key));
    return joined(inner);
  });
}

/** The fragile pieces that the value of a term may hold here. */
export function fragileAt(term: Term, scope: Scope): readonly string[] {
  const own = fragileIn(term);
  return scope.fragile.length > 0 && freeVariables(term).size > 0 ? joined([own, scope.fragile]) : own;
}

/** A value as JSON that YAML reads back unchanged. `toJson` itself escapes `<` and the two Unicode separators. */
export function exactJson(value: Code, fragile: readonly string[]): Code {
  return fragile
    .filter((piece) => !/^[<\u2028\u2029]/.test(piece))
    .reduce(
      (json, char) =>
        pipe(
          json,
          "replace",
          constant(char),
          constant(`\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`),
        ),
      pipe(value, "toJson"),
    );
}
