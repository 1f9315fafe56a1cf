import { choice, nilTest } from "../model/make.js";
import { mapSubterms, rewriter } from "../model/rewrite.js";
import type { Fallback, NamedTemplate, Term } from "../model/terms.js";
import { canFail } from "../model/traverse.js";
import { isCollection } from "../model/types.js";

/** Rewrites the terms of one chart into those that are printed. */
export class Simplifier {
  readonly #templates = new Map<NamedTemplate, NamedTemplate>();

  readonly term: (term: Term) => Term = rewriter((source, rewrite) => {
    const term = mapSubterms(source, rewrite);
    if (term.kind === "include") return { ...term, template: this.template(term.template) };
    return term.kind === "fallback" ? asChoice(term) : term;
  });

  template(source: NamedTemplate): NamedTemplate {
    const template = this.#templates.get(source) ?? { ...source, body: this.term(source.body) };
    this.#templates.set(source, template);
    return template;
  }
}

/** `ternary` works out both sides, and a collection reads best written out. */
function asChoice(term: Fallback): Term {
  const { value, other, test, type } = term;
  if (test === "set" && value.type.kind === "string") return term;
  return canFail(other) || isCollection(value.type)
    ? { ...choice(nilTest(test, value), value, other), type }
    : term;
}
