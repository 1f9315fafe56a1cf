import { needOf, needsCollection } from "../functions/entry.js";
import { isUntyped } from "./marks.js";
import { remember } from "./remember.js";
import { isComputed } from "./structure.js";
import type { Member, Term, Variable } from "./terms.js";
import { isCollection } from "./types.js";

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
      return term.members.some(hasComputedKey)
        ? term.members.flatMap(({ key, value }) => (isComputed(key) ? [key, value] : value))
        : term.members.map(({ value }) => value);
    case "list":
      return term.items;
    case "choice":
      return term.otherwise ? [term.condition, term.body, term.otherwise] : [term.condition, term.body];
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

/** Whether only Helm knows a member's key. */
export function hasComputedKey({ key }: Member): boolean {
  return isComputed(key);
}

/** Makes a test of whether `test` holds for a term or anything inside it. With `intoTemplates`, also in those that it calls. */
export function anywhere(test: (term: Term) => boolean, intoTemplates = true): (term: Term) => boolean {
  const known = new WeakMap<Term, boolean>();
  const holds = (term: Term): boolean => {
    if (test(term)) return true;
    // Most terms are constants or paths into values, which need no list of subterms.
    if (term.kind === "literal" || term.kind === "root" || term.kind === "variable") return false;
    if (term.kind === "field") return holds(term.of);
    return remember(
      known,
      term,
      () =>
        subterms(term).some(holds) || (intoTemplates && term.kind === "include" && holds(term.template.body)),
    );
  };
  return holds;
}

const NONE: ReadonlySet<Variable> = new Set();
const free = new WeakMap<Term, ReadonlySet<Variable>>();

/** The variables that `term` uses and does not bind itself. */
export function freeVariables(term: Term): ReadonlySet<Variable> {
  if (term.kind === "literal" || term.kind === "root") return NONE;
  if (term.kind === "field") return freeVariables(term.of);
  return remember(free, term, () => {
    if (term.kind === "variable") return new Set([term]);
    const used = new Set<Variable>();
    for (const inner of subterms(term)) for (const variable of freeVariables(inner)) used.add(variable);
    if (term.kind === "statement" && term.variable) used.add(term.variable);
    for (const variable of boundBy(term)) used.delete(variable);
    return used.size > 0 ? used : NONE;
  });
}

/** The variables that `term` declares for what is inside it. */
function boundBy(term: Term): readonly Variable[] {
  if (term.kind === "loop") return [term.item, term.key];
  if (term.kind === "reduce") return [term.result];
  return term.kind === "binding" ? [term.variable] : [];
}

export function mentions(term: Term, variable: Variable): boolean {
  return freeVariables(term).has(variable);
}

/** Whether working out a term can stop the render. */
export function canFail(term: Term): boolean {
  return hasFallibleStep(term) || takesUntypedCollection(term);
}

/** Whether a value of no known type is used as a list or map, which only a condition around it may know it to be. */
const takesUntypedCollection = anywhere((term) => {
  const isUnknown = ({ type }: Term): boolean => isUntyped(type);
  if (term.kind === "call")
    return term.args.some((arg, index) => isUnknown(arg) && needsCollection(needOf(term.callee, index)));
  if (term.kind === "merge") return term.parts.some(isUnknown);
  if (term.kind === "mapping")
    return term.members.some(({ key, value }) => key === undefined && isUnknown(value));
  if (term.kind === "include")
    return [...term.template.parameters].some(
      ([name, { type }]) => isCollection(type) && term.args.get(name)?.type.kind === "any",
    );
  return term.kind === "spread" && isUnknown(term.of);
});

/** As `canFail`, apart from the use of an untyped value as a list or map. */
export const hasFallibleStep: (term: Term) => boolean = anywhere((term) => {
  if (term.kind === "call") return term.callee.fallible === true;
  if (term.kind === "field") return term.of.type.kind === "any";
  if (term.kind === "loop") return term.over.type.kind === "any";
  if (term.kind === "include") return term.template.overridable === true;
  if (term.kind === "statement") return term.variable === undefined;
  return term.kind === "pipeline" || term.kind === "native" || term.kind === "tpl";
});

/** Whether a term is new each time Helm runs it: a random value, or a call of a named template that makes one. */
export function isDraw(term: Term): boolean {
  return (term.kind === "call" || term.kind === "include") && term.draw !== undefined;
}

export const holdsDraw: (term: Term) => boolean = anywhere(isDraw, false);

/** Whether a term is a value, a variable or one of Helm's objects, or a field of one. */
export function isPath(term: Term): boolean {
  return term.kind === "field" ? isPath(term.of) : term.kind === "root" || term.kind === "variable";
}
