import { isExact } from "./make.js";
import { remember } from "./remember.js";
import type { Term } from "./terms.js";
import { subterms } from "./traverse.js";

// What a value can hold that does not come back as it was, once it is printed as YAML and read again.

/** The terms whose values, or parts of them, `term` hands on unchanged. */
function handedOn(term: Term): readonly Term[] {
  switch (term.kind) {
    case "mapping":
      return term.members.map(({ value }) => value);
    case "list":
    case "merge":
    case "spread":
    case "fallback":
      return subterms(term);
    case "choice":
      return subterms(term).slice(1);
    case "loop":
    case "binding":
    case "annotated":
      return [term.body];
    case "variable":
      return term.source ? [term.source.of] : [];
    case "field":
      return term.of.kind === "root" ? [] : [term.of];
    case "call":
      return term.callee.passes ? term.args.slice(term.callee.passes.start, term.callee.passes.end) : [];
    default:
      return [];
  }
}

function holding(test: (term: Term) => boolean): (term: Term) => boolean {
  const known = new WeakMap<Term, boolean>();
  const holds = (term: Term): boolean =>
    remember(known, term, () => test(term) || handedOn(term).some(holds));
  return holds;
}

const GO_OBJECTS: readonly unknown[] = ["Chart", "Capabilities", "Files", "Subcharts"];

function isContext(term: Term): boolean {
  return term.kind === "root" && term.name === "";
}

/** In YAML, Helm's own objects lose their methods, and `.Chart.Name` becomes `.Chart.name`. */
export const holdsGoObject: (term: Term) => boolean = holding(
  (term) => isContext(term) || (term.kind === "field" && isContext(term.of) && GO_OBJECTS.includes(term.key)),
);

/** YAML reads each byte that is no UTF-8 back as a character of two bytes. */
export const holdsBytes: (term: Term) => boolean = holding(
  (term) => term.kind === "call" && term.callee.givesBytes === true,
);

/** Helm reads every number back as a float. */
export const holdsGoInteger: (term: Term) => boolean = holding(isExact);
