import type { HelmgenError } from "@helmgen/core";
import { fitted, resultType } from "../model/include.js";
import { remember } from "../model/remember.js";
import { retyper } from "../model/retype.js";
import type { NamedTemplate, Term } from "../model/terms.js";
import { Draws } from "./draws.js";
import { Expander } from "./expand.js";
import { usesPrintNull, withPrintedNulls } from "./print-null.js";
import { share } from "./share.js";

export interface SimplifyOptions {
  /** Other terms to put in place of roots, such as the values with the type that they have in this chart. */
  readonly replacements?: ReadonlyMap<Term, Term>;
  /** Takes out of the values what other charts leave over in them. */
  readonly clean?: ((term: Term) => Term) | undefined;
  /** The terms are those of a whole chart, so a named template can be added, and each file is seen whole. */
  readonly isChart: boolean;
  /** False if the terms can only refer to values that are declared without `printNull`. */
  readonly mayPrintNull?: boolean;
}

/**
 * Rewrites the terms of one chart into those that are printed, in three steps. Types are worked out anew where the
 * chart knows more than the values did. Then what Go has no word for is spelt out, and last what is used more than
 * once gets a variable.
 */
export class Simplifier {
  readonly #isChart: boolean;
  readonly #mayPrintNull: boolean;
  readonly #retype: (term: Term) => Term;
  readonly #expander: Expander;
  readonly #draws = new Draws();
  readonly #retyped = new Map<NamedTemplate, NamedTemplate>();

  constructor({ replacements = new Map(), clean, isChart, mayPrintNull = true }: SimplifyOptions) {
    this.#mayPrintNull = mayPrintNull;
    this.#isChart = isChart;
    const retype =
      replacements.size > 0 || clean
        ? retyper(replacements, (term) => this.#retypeCall(fitted(term)))
        : (term: Term) => term;
    this.#retype = clean ? (term) => clean(retype(term)) : retype;
    this.#expander = new Expander(isChart, (body, { name }) =>
      this.#share(body, `define("${name}")`, body.type.kind === "string"),
    );
  }

  /** A whole file, or one expression of a tree. `name` is for warnings. */
  term(source: Term, name = "", isText = false): Term {
    const expanded = this.#expander.expand(this.#retype(source));
    const printsNull = this.#mayPrintNull && usesPrintNull(expanded);
    return this.#share(printsNull ? withPrintedNulls(expanded) : expanded, name, isText);
  }

  template(source: NamedTemplate): NamedTemplate {
    return this.#expander.template(this.#retypeTemplate(source));
  }

  /** What may not render as it is meant. `checksummed` are the files that `checksum()` names. */
  warnings(checksummed: ReadonlySet<string>): HelmgenError[] {
    return [...this.#expander.warnings, ...this.#draws.warnings(checksummed)];
  }

  #share(term: Term, place: string, isText: boolean): Term {
    return share(term, {
      isChart: this.#isChart,
      isText,
      onDraw: (draw) => this.#draws.add(draw, place),
      onRedraw: () => this.#draws.addRepeatedLoop(place),
    });
  }

  #retypeCall(term: Term): Term {
    if (term.kind !== "include") return term;
    const template = this.#retypeTemplate(term.template);
    return template === term.template ? term : { ...term, template, type: resultType(template) };
  }

  #retypeTemplate(source: NamedTemplate): NamedTemplate {
    return remember(this.#retyped, source, () => {
      const body = this.#retype(source.body);
      return body === source.body ? source : { ...source, body };
    });
  }
}
