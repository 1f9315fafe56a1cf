import type { HelmgenError } from "@helmgen/core";
import { TemplateError } from "../errors.js";
import type { HelmFunction } from "../functions/entry.js";
import { choice, nilTest } from "../model/make.js";
import { freeName } from "../model/names.js";
import { remember } from "../model/remember.js";
import { mapSubterms, rewriter } from "../model/rewrite.js";
import type { Call, Include, NamedTemplate, Term } from "../model/terms.js";
import { isCollection } from "../model/types.js";
import { holdsPrintedGoObject } from "../model/unprintable.js";
import { DefaultReader } from "./defaults.js";
import { withLaterDefaults } from "./merged-defaults.js";
import { spelledOut } from "./spell-out.js";
import { keepingNil } from "./tpl.js";

/** Constants and paths without defaults, which most terms are, need nothing. */
function isSpeltOut(term: Term): boolean {
  if (term.kind === "field") return !term.defaulted && isSpeltOut(term.of);
  return term.kind === "literal" || term.kind === "root" || term.kind === "variable";
}

function testedForNil(term: Term): Term | undefined {
  if (term.kind === "nilTest") return term.of;
  return term.kind === "fallback" || term.kind === "binding" ? term.value : undefined;
}

function operandsOfHandwritten(term: Term): readonly Term[] {
  if (term.kind === "pipeline") return term.holes;
  return term.kind === "call" && term.callee.name === "include" ? term.args : [];
}

const PRINTED_CONTEXT =
  "`context` reaches hand-written code through the result of define() or reduce(), which is plain data, so .Chart, " +
  ".Files and .Capabilities do not work there; add `context` where you call external() or pipeline()";

/** Spells out what Go has no word for, in terms and in the named templates that they call. */
export class Expander {
  readonly #finish: (body: Term, template: NamedTemplate) => Term;
  readonly #isChart: boolean;
  readonly #defaults: DefaultReader;
  readonly #warnings: HelmgenError[] = [];
  readonly #templates = new Map<NamedTemplate, NamedTemplate>();

  /**
   * `finish` gets the body of each named template, once that is spelt out. Without a chart each template is copied,
   * as lowering remembers facts of a template that differ there.
   */
  constructor(isChart: boolean, finish: (body: Term, template: NamedTemplate) => Term) {
    this.#isChart = isChart;
    this.#finish = finish;
    this.#defaults = new DefaultReader(isChart);
  }

  get warnings(): readonly HelmgenError[] {
    return [...this.#defaults.warnings, ...this.#warnings];
  }

  readonly expand: (term: Term) => Term = rewriter((source, expand) => {
    if (source.kind === "field" && source.defaulted) return expand(this.#defaults.read(source));
    if (source.kind === "include") return this.#include(source);
    if (operandsOfHandwritten(source).some(holdsPrintedGoObject))
      this.#warnings.push(new TemplateError("EXPRESSION_MISUSE", PRINTED_CONTEXT, { origin: source.origin }));
    const completed = withLaterDefaults(source, this.#isChart);
    if (completed !== source) return expand(completed);
    // `tpl` of a list is about to become a loop, which no longer shows whether the list is there.
    if (source.kind === "fallback" && source.value.kind === "tpl" && isCollection(source.value.type))
      return expand({
        ...choice(nilTest(source.test, source.value), source.value, source.other),
        type: source.type,
      });
    const mended =
      source.kind === "reduce"
        ? this.#defaults.reduce(source, expand(source.steps))
        : source.kind === "call" && this.#mendOf(source)?.(...(source.args as [Term]));
    if (mended) return expand(mended);
    const tested = testedForNil(source);
    return spelledOut(mapSubterms(source, (inner) => expand(inner === tested ? keepingNil(inner) : inner)));
  }, isSpeltOut);

  template(source: NamedTemplate): NamedTemplate {
    return remember(this.#templates, source, () => {
      const { type } = source.body;
      const expanded = this.expand(source.body);
      // Its calls read the output by the type that they know, even if spelling out has found a narrower one.
      const isNarrower = type.kind === "any" && expanded.type.kind !== "any";
      const body = this.#finish(isNarrower ? { ...expanded, type } : expanded, source);
      // A template that stays the same spares a copy of every term around its calls.
      if (this.#isChart && body === source.body && source.parameters.size === 0) return source;
      const parameters = new Map(source.parameters);
      for (const { variable } of this.#defaults.hiddenParameters(source, body))
        parameters.set(
          freeName(variable.hint, (name) => parameters.has(name)),
          variable,
        );
      return { ...source, parameters, body };
    });
  }

  #mendOf({ callee }: Call): HelmFunction["mend"] {
    return callee.mend ?? (this.#isChart ? callee.mendInChart : undefined);
  }

  #include(source: Include): Term {
    const template = this.template(source.template);
    if (template.parameters.size === 0)
      return template === source.template ? source : { ...source, template };
    this.#defaults.checkArguments(source);
    const hidden = this.#defaults.hiddenParameters(source.template, template.body);
    const given = [...source.args.values(), ...hidden.map(({ argumentFor }) => argumentFor(source))];
    const args = new Map(
      [...template.parameters.keys()].map((name, index) => [
        name,
        this.expand(keepingNil(given[index] as Term)),
      ]),
    );
    return { ...source, template, args };
  }
}
