import { DEEPEST } from "../model/defaults.js";
import { remember } from "../model/remember.js";
import { outcomes } from "../model/structure.js";
import type { Term } from "../model/terms.js";
import { subterms } from "../model/traverse.js";
import { isCollection, type ValueType } from "../model/types.js";
import { apply, type Code, constant, pipe } from "./code.js";
import { WITHOUT_NULL_KEYS } from "./helpers.js";
import type { Scope } from "./scope.js";

// An installer's null under a declared key means that the key is absent, also to what takes a whole value as data.

const known = new WeakMap<ValueType, readonly string[]>();

/** The names of the declared keys that may be null, at any depth of a type. */
function optionalKeys(whole: ValueType): readonly string[] {
  return remember(known, whole, () => {
    const names = new Set<string>();
    const depths = new Map([[whole, 0]]);
    for (const [type, depth] of depths) {
      if (depth > DEEPEST || !(isCollection(type) || type.kind === "any")) continue;
      if (type.schema) for (const [name, { nullable }] of type.fields ?? []) if (nullable) names.add(name);
      const inner = type.sources ? [] : [...(type.fields?.values() ?? []), ...(type.item ? [type.item] : [])];
      for (const source of type.sources ?? []) if (!depths.has(source)) depths.set(source, depth);
      for (const member of inner) if (!depths.has(member)) depths.set(member, depth + 1);
    }
    return [...names];
  });
}

/** The declared keys under which any of `terms` may hold a null. Without a chart, there may be no file for what removes it. */
export function nullKeys(terms: readonly Term[], scope: Scope): string[] {
  return scope.registry.owner ? [...new Set(terms.flatMap(({ type }) => optionalKeys(type)))] : [];
}

/** A copy of a value without the nulls under `keys`. All its numbers are floats. */
export function withoutNullKeys(value: Code, keys: readonly string[], scope: Scope): Code {
  if (keys.length === 0) return value;
  const input = apply(
    "dict",
    constant("keys"),
    apply("list", ...keys.map(constant)),
    constant("value"),
    value,
  );
  const json = apply("include", constant(scope.registry.helper(WITHOUT_NULL_KEYS)), input);
  return pipe(pipe(json, "fromJsonArray"), "first");
}

const written = new WeakMap<Term, ReadonlySet<string>>();

/** The keys under which the program itself writes a null, which is data. */
export function writtenNullKeys(term: Term): ReadonlySet<string> {
  return remember(written, term, () => {
    const inner = [...subterms(term)];
    if (term.kind === "include") inner.push(term.template.body);
    if (term.kind === "variable" && term.source) inner.push(term.source.of);
    const own = (term.kind === "mapping" ? term.members : []).flatMap(({ key, value }) =>
      typeof key === "string" && outcomes(value).some(isNull) ? key : [],
    );
    return new Set([...own, ...inner.flatMap((part) => [...writtenNullKeys(part)])]);
  });
}

function isNull(term: Term): boolean {
  return term.kind === "literal" && term.value === null;
}

/** Whether a term may hold a null under any key. A structure of scalars that is written out has only those that it shows. */
export function mayHoldNullKey(term: Term): boolean {
  if (term.kind !== "mapping" && term.kind !== "list")
    return isCollection(term.type) || term.type.kind === "any";
  return writtenNullKeys(term).size > 0 || subterms(term).some(mayHoldNullKey);
}
