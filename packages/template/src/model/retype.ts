import { read } from "./read.js";
import { mapSubterms, rewriter } from "./rewrite.js";
import { binding, loop, reduceTerm } from "./structure.js";
import type { Loop, Term, Variable } from "./terms.js";
import { contentOf, emptyWhenNil, memberOf, unify } from "./types.js";

/**
 * A function that puts other terms in place of some variables or roots, and works out anew the type of all that
 * follows from them. `finish` gets each term that results, innermost first.
 */
export function retyper(
  replacements: ReadonlyMap<Term, Term>,
  finish = (term: Term): Term => term,
): (term: Term) => Term {
  const replaced = new Map(replacements);
  const rebind = (old: Variable, changes: Partial<Variable>): Variable => {
    if (!replaced.has(old)) replaced.set(old, { ...old, ...changes });
    return replaced.get(old) as Variable;
  };

  return rewriter((term, retype) => {
    switch (term.kind) {
      case "root":
      case "variable":
        return replaced.get(term) ?? term;
      case "field": {
        const of = retype(term.of);
        return of === term.of
          ? term
          : read(of, term.key, memberOf(of.type, term.key) ? undefined : term.type);
      }
      case "loop": {
        const over = retype(term.over);
        if (over === term.over || term.item === term.key) break;
        const item = rebind(term.item, { type: contentOf(over.type), source: { of: over, key: term.key } });
        return finish({ ...term, ...loop(over, item, term.key, retype(term.body)) });
      }
      case "binding": {
        const value = retype(term.value);
        if (value === term.value) break;
        const bound = rebind(term.variable, { type: value.type, source: { of: value } });
        return finish(binding(bound, value, retype(term.body)));
      }
      case "reduce": {
        const { type } = retype(term.initial);
        if (type !== term.initial.type)
          rebind(term.result, { type: unify([term.result.type, emptyWhenNil(type)]) });
        const result = retype(term.result) as Variable;
        return result === term.result
          ? mapSubterms(term, retype)
          : reduceTerm(result, retype(term.initial), retype(term.steps) as Loop);
      }
      case "statement":
        if (term.variable && replaced.has(term.variable))
          return { ...term, variable: replaced.get(term.variable) as Variable, value: retype(term.value) };
    }
    return finish(mapSubterms(term, retype));
  });
}
