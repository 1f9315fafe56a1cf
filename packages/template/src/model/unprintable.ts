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
      return stepsFromRoot(term) ? [] : [term.of];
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

/** The name of the root that a path starts at, and its keys. */
function stepsFromRoot(term: Term): readonly (string | number)[] | undefined {
  if (term.kind === "root") return [term.name];
  const before = term.kind === "field" && stepsFromRoot(term.of);
  return before ? [...before, term.key] : undefined;
}

/** The context of this chart or of a subchart, or one of the objects in it that are no plain data. */
function isGoObject(term: Term): boolean {
  const path = stepsFromRoot(term)?.join("/");
  return (
    path !== undefined && /^(?:\/Subcharts\/[^/]+)*(?:\/(?:Chart|Capabilities|Files|Subcharts))?$/.test(path)
  );
}

/** In YAML, Helm's own objects lose their methods, and `.Chart.Name` becomes `.Chart.name`. */
export const holdsGoObject: (term: Term) => boolean = holding(isGoObject);

/** The same, after that has happened to one in the result of a named template or of `reduce()`. */
export const holdsPrintedGoObject: (term: Term) => boolean = holding((term) => {
  if (term.kind === "reduce") return holdsGoObject(term.initial);
  const body = term.kind === "include" && term.template.body;
  return body && (holdsGoObject(body) || holdsPrintedGoObject(body));
});

/** YAML reads each byte that is no UTF-8 back as a character of two bytes. */
export const holdsBytes: (term: Term) => boolean = holding(
  (term) => term.kind === "call" && term.callee.givesBytes === true,
);

/** Helm reads every number back as a float. */
export const holdsGoInteger: (term: Term) => boolean = holding(isExact);
