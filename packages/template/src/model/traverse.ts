import { isComputed } from "./structure.js";
import type { Term } from "./terms.js";

/** The terms directly inside `term`. The body of a named template is not inside its calls. */
export function subterms(term: Term): readonly Term[] {
  switch (term.kind) {
    case "literal":
    case "root":
    case "variable":
      return [];
    case "field":
    case "nilTest":
    case "spread":
    case "tpl":
      return [term.of];
    case "call":
      return term.args;
    case "pipeline":
      return term.holes;
    case "parsed":
      return [term.text];
    case "logic":
      return term.operands;
    case "comparison":
      return [term.left, term.right];
    case "concat":
    case "merge":
      return term.parts;
    case "mapping":
      return term.members.flatMap(({ key, value }) => (isComputed(key) ? [key, value] : value));
    case "list":
      return term.items;
    case "choice":
      return [term.condition, term.body, ...(term.otherwise ? [term.otherwise] : [])];
    case "fallback":
      return [term.value, term.other];
    case "reduce":
      return [term.initial, term.steps];
    case "loop":
      return [term.over, term.body];
    case "binding":
      return [term.value, term.body];
    case "statement":
      return [term.value];
    case "include":
      return [...term.args.values()];
    case "override":
    case "annotated":
      return [term.body];
    case "native":
      return term.children;
  }
}

/** Whether `test` holds for `term` or anything inside it. */
export function contains(term: Term, test: (term: Term) => boolean): boolean {
  if (test(term)) return true;
  // Most terms are paths into values, which need no list of subterms.
  return term.kind === "field"
    ? contains(term.of, test)
    : subterms(term).some((inner) => contains(inner, test));
}

/** As `contains`, but also looks into the named templates that are called. */
export function reaches(term: Term, test: (term: Term) => boolean): boolean {
  return contains(
    term,
    (inner) => test(inner) || (inner.kind === "include" && reaches(inner.template.body, test)),
  );
}

export function mentions(term: Term, wanted: Term): boolean {
  return contains(term, (inner) => inner === wanted);
}

/** Whether working out `term` can stop the render. */
export function canFail(term: Term): boolean {
  return reaches(term, (inner) => {
    if (inner.kind === "call") return inner.callee.fallible === true;
    if (inner.kind === "field") return inner.of.type.kind === "any";
    if (inner.kind === "loop") return inner.over.type.kind === "any";
    if (inner.kind === "include") return inner.template.overridable === true;
    return ["statement", "pipeline", "native", "tpl"].includes(inner.kind);
  });
}
