import { call, choice, fallbackTerm, tplTerm } from "./make.js";
import { field, read } from "./read.js";
import { isComputed, listTerm, loop, mappingTerm, mergeTerm, reduceTerm, spreadTerm } from "./structure.js";
import type { Loop, Term } from "./terms.js";
import { subterms } from "./traverse.js";
import { memberOf, withNullable } from "./types.js";

/** `term` with `map` applied to each term directly inside it. It is the same object if they all stay the same. */
export function mapSubterms(term: Term, map: (inner: Term) => Term): Term {
  const before = subterms(term);
  const after = before.map((inner) => map(inner));
  if (after.every((inner, index) => inner === before[index])) return term;
  const rebuilt = withSubterms(term, after);
  const keepsType = after.every(({ type }, index) => type === before[index]?.type);
  // A field is the same object each time it is read, and has no origin.
  if (rebuilt.kind === "field" || rebuilt.kind !== term.kind) return rebuilt;
  return { ...term, ...rebuilt, type: keepsType ? term.type : rebuilt.type } as Term;
}

/** Applies `step` to each distinct term once, so that what was shared stays shared. It passes over what `stays`. */
export function rewriter(
  step: (term: Term, rewrite: (term: Term) => Term) => Term,
  stays = (term: Term): boolean => term.kind === "literal",
): (term: Term) => Term {
  const done = new Map<Term, Term>();
  const rewrite = (term: Term): Term => {
    if (stays(term)) return term;
    let result = done.get(term);
    if (!result) {
      result = step(term, rewrite);
      done.set(term, result);
    }
    return result;
  };
  return rewrite;
}

/** The inverse of `subterms`. The type follows from the new parts. */
function withSubterms(term: Term, parts: readonly Term[]): Term {
  const [first, second, third] = parts as [Term, Term, Term | undefined];
  switch (term.kind) {
    case "literal":
    case "root":
    case "variable":
      return term;
    case "field":
      return (term.defaulted ? read : field)(
        first,
        term.key,
        memberOf(first.type, term.key) ?? withNullable(term.type, term.optional),
      );
    case "nilTest":
      return { ...term, of: first };
    case "spread":
      return spreadTerm(first);
    case "tpl":
      return tplTerm(first);
    case "call":
      return call(term.callee, ...parts);
    case "pipeline":
      return { ...term, holes: parts };
    case "parsed":
      return { ...term, text: first };
    case "logic":
      return { ...term, operands: parts };
    case "comparison":
      return { ...term, left: first, right: second };
    case "concat":
      return { ...term, parts };
    case "merge":
      return mergeTerm(parts);
    case "mapping": {
      let index = 0;
      const next = (): Term => parts[index++] as Term;
      return mappingTerm(
        term.members.map(({ key, origin }) => ({
          key: isComputed(key) ? next() : key,
          value: next(),
          origin,
        })),
      );
    }
    case "list":
      return listTerm(parts, term.origins);
    case "choice":
      return choice(first, second, third, term.focused);
    case "fallback":
      return fallbackTerm(first, second, term.test);
    case "loop":
      return loop(first, term.item, term.key, second);
    case "reduce":
      return reduceTerm(term.result, first, second as Loop);
    case "binding":
      return { ...term, value: first, body: second, type: second.type };
    case "statement":
      return { ...term, value: first };
    case "include":
      return {
        ...term,
        args: new Map([...term.args.keys()].map((name, index) => [name, parts[index] as Term])),
      };
    case "override":
      return { ...term, body: first };
    case "annotated":
      return { ...term, body: first, type: first.type };
    case "native":
      return { ...term, children: parts };
  }
}
