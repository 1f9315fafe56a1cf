import { ownCode } from "../model/handwritten.js";
import { isExact, variable } from "../model/make.js";
import { freeName, isIdentifier } from "../model/names.js";
import { mapSubterms, rewriter } from "../model/rewrite.js";
import { binding, mapOutcomes, outcomes, spreadTerm } from "../model/structure.js";
import type { NamedTemplate, Term, Variable } from "../model/terms.js";
import { freeVariables, isDraw, subterms } from "../model/traverse.js";

import { withValueCopies } from "./as-values.js";
import { nilMeaning, variableType, variableUse, variableValue } from "./nil-collections.js";

import { place } from "./placement.js";
import { repeatsIn } from "./repeats.js";
import type { Usage } from "./usage.js";
import { isOwnTemplate, usagesIn } from "./usage.js";

export interface ShareOptions {
  readonly isChart: boolean;
  /** The term is lowered as text, and not as YAML. */
  readonly isText: boolean;
  /** Hears of each random value. */
  readonly onDraw: (draw: Term) => void;
  /** Hears that a loop which draws for each item must be written more than once. */
  readonly onRedraw: () => void;
}

/** Works out once what is used more than once, so that a template grows with its program and a random value is one draw. */
export function share(source: Term, options: ShareOptions, hasCopies = false): Term {
  const usages = usagesIn(source, options.isText);
  const draws = usages.filter(({ term }) => isDraw(term));
  for (const { term } of draws) options.onDraw(term);
  const repeats = repeatsIn(usages, options.isChart);
  if (repeats.overgrown.size > 0 && !hasCopies) {
    const named = options.isChart ? (code: Term): Term => callOf("raw", code) : undefined;
    return share(withValueCopies(source, usages, repeats.overgrown, named), options, true);
  }
  if (repeats.repeats.size === 0 && draws.length === 0 && !usages.some(({ term }) => isOwnTemplate(term)))
    return source;

  const { declared, extracted, redrawn } = place(usages, repeats);
  if (redrawn.size > 0) {
    const spread = withSpreads(source, redrawn);
    if (spread !== source) return share(spread, options, hasCopies);
    options.onRedraw();
  }
  const taken = handwrittenVariables(usages);
  const variables = new Map<Term, Variable>();
  const standIns = new Map<Term, Term>();
  for (const usage of [...declared.values()].flat()) {
    // Without a chart, the hand-written code around an expression is not in sight.
    const hint = freeName(options.isChart ? nameFor(usage) : `shared_${nameFor(usage)}`, (name) =>
      taken.has(`$${name}`),
    );
    const meaning = nilMeaning(usage);
    const own: Variable = {
      ...variable(hint, "a repeated expression", variableType(usage.term.type, meaning)),
      exact: isExact(usage.term),
    };
    variables.set(usage.term, own);
    standIns.set(usage.term, variableUse(own, meaning));
  }
  const templates = new Map([...extracted].map((usage) => [usage.term, nameFor(usage)]));

  const contentOf = (term: Term): Term => {
    const inner = mapSubterms(
      term,
      isOwnTemplate(term) ? (body) => share(body, { ...options, isText: false }) : rewrite,
    );
    const declare = (body: Term, usage: Usage): Term =>
      binding(
        variables.get(usage.term) as Variable,
        variableValue(contentOf(usage.term), nilMeaning(usage)),
        body,
      );
    return (declared.get(term) ?? []).reduce(declare, inner);
  };
  const rewrite = rewriter((term): Term => {
    const name = templates.get(term);
    return standIns.get(term) ?? (name === undefined ? contentOf(term) : callOf(name, contentOf(term)));
  });
  return rewrite(source);
}

/** Spreads those of `loops` that give their items in place, as no variable can do that. */
function withSpreads(source: Term, loops: ReadonlySet<Term>): Term {
  const isWanted = (term: Term): boolean => loops.has(term) && term.type.kind === "list";
  return rewriter((term, rewrite) => {
    const inner = term.kind === "list" ? term.items : term.kind === "loop" ? [term.body] : [];
    return mapSubterms(term, (part) =>
      inner.includes(part) && outcomes(part).some(isWanted)
        ? mapOutcomes(part, (one) => (isWanted(one) ? spreadTerm(rewrite(one)) : rewrite(one)))
        : rewrite(part),
    );
  })(source);
}

function callOf(name: string, body: Term): Term {
  const parameters = new Map<string, Variable>();
  for (const used of freeVariables(body))
    parameters.set(
      freeName(used.hint, (key) => parameters.has(key)),
      used,
    );
  const template: NamedTemplate = { name, parameters, body, isPart: true };
  return { kind: "include", template, args: parameters, type: body.type };
}

function handwrittenVariables(usages: readonly Usage[]): Set<string> {
  return new Set(
    usages
      .flatMap(({ term }) => ownCode(term))
      .flatMap((node) => (node.kind === "variable" ? node.name : [])),
  );
}

/** The key that a term is written under, or else what it is made from. */
function nameFor({ term, uses }: Usage): string {
  for (const { user } of uses) {
    const key = user.term.kind === "mapping" && user.term.members.find(({ value }) => value === term)?.key;
    if (typeof key === "string" && isIdentifier(key) && key !== "value") return key;
  }
  return subjectOf(term) ?? "value";
}

function subjectOf(term: Term): string | undefined {
  if (term.kind === "field" && typeof term.key === "string" && isIdentifier(term.key))
    return term.key.replace(/^[A-Z]+/, (capitals) => capitals.toLowerCase());
  if (term.kind === "variable") return term.hint;
  if (term.kind === "include") return term.template.name.match(/[A-Za-z]\w*/g)?.at(-1);
  if (term.kind === "call" && term.callee.draws) return term.callee.draws;
  const inner = term.kind === "choice" ? [term.body] : subterms(term);
  const subject = inner.find(({ kind }) => kind !== "literal");
  return subject && subjectOf(subject);
}
