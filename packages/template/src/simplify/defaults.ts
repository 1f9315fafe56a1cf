import type { HelmgenError } from "@helmgen/core";
import { TemplateError } from "../errors.js";
import { DEEPEST, hasDefault, type KeyPath } from "../model/defaults.js";
import { include } from "../model/include.js";
import { ABSENT, call, choice, fallbackTerm, nilTest, variable } from "../model/make.js";
import { defaultsBeyond } from "../model/parameters.js";
import { field } from "../model/read.js";
import { remember } from "../model/remember.js";
import {
  binding,
  listTerm,
  loop,
  mapOutcomes,
  mappingTerm,
  mergeTerm,
  reduceTerm,
  spreadTerm,
} from "../model/structure.js";
import type {
  Call,
  Field,
  Include,
  NamedTemplate,
  Reduce,
  Statement,
  Term,
  Variable,
} from "../model/terms.js";
import { anywhere, mentions } from "../model/traverse.js";
import { ANY, isKeyed, withNullable } from "../model/types.js";
import { declaredDefault, declaredShadow, isDeclared } from "./declared-defaults.js";
import { asCompleted, withLaterDefaults } from "./merged-defaults.js";
import { INDEX, inShadow, isStructure, shadowOfKept } from "./shadow-members.js";

// Reading an absent key gives the default of the declaration that the value came from. Mostly its type says which
// that is. Where values with different defaults have met, as in `[...values.http, ...values.https]`, only Helm knows.
// The default is then read from a *shadow*: a term with the same conditions, loops and order as the value's own, whose
// objects hold nothing but their default for that key. The value itself stays as the installer gave it.

/** A parameter that brings a named template the shadow of an argument. */
export interface HiddenParameter {
  readonly variable: Variable;
  readonly argumentFor: (call: Include) => Term;
}

export class DefaultReader {
  readonly warnings: HelmgenError[] = [];
  readonly #shadows = new Map<Term, Map<string, Term>>();
  /** The variables for the shadows of parameters, and of the results of `reduce()`. */
  readonly #hidden: { readonly owner: Variable; readonly path: KeyPath; readonly variable: Variable }[] = [];
  readonly #templates = new Map<NamedTemplate, Map<string, NamedTemplate>>();
  readonly #isChart: boolean;

  constructor(isChart: boolean) {
    this.#isChart = isChart;
  }

  /** A field with its default spelt out. */
  read({ of, key, type, optional }: Field): Term {
    const filled = {
      ...fallbackTerm(field(of, key), this.#defaultOf(of, `${key}`), "present"),
      type: withNullable(type, optional),
    };
    return of.type.nullable ? { ...choice(nilTest("present", of), filled), type } : filled;
  }

  /** Those that the spelt-out `body` of a named template needs. */
  hiddenParameters({ parameters }: NamedTemplate, body: Term): HiddenParameter[] {
    return this.#hidden.flatMap(({ owner, path, variable }) => {
      const [name] = [...parameters].find(([, own]) => own === owner) ?? [];
      if (name === undefined || !mentions(body, variable)) return [];
      return { variable, argumentFor: ({ args }: Include) => this.#shadow(args.get(name) as Term, path) };
    });
  }

  /** An overridable template has one body for all its calls, which knows only the defaults of its parameters. */
  checkArguments({ template, args, origin }: Include): void {
    if (!template.overridable) return;
    for (const [name, { type }] of template.parameters) {
      const isRead = (key: string): boolean =>
        anywhere((term) => term.kind === "field" && term.key === key)(template.body);
      const key = defaultsBeyond(args.get(name)?.type ?? type, type).find(isRead);
      if (key === undefined) continue;
      const reason =
        `the default of "${key}" does not reach the overridable template "${template.name}"; ` +
        `pass the field itself, or give the parameter "${name}" the same default`;
      this.warnings.push(new TemplateError("LOST_DEFAULT", reason, { origin }));
    }
  }

  /** A `reduce()` that carries the shadows which its spelt-out `steps` read, if they read any. */
  reduce(term: Reduce, steps: Term): Term | undefined {
    const readsShadow = this.#hidden.some(
      ({ owner, variable }) => owner === term.result && mentions(steps, variable),
    );
    return readsShadow ? field(this.#withShadows(term), "value", term.type) : undefined;
  }

  /** The same loop over a mapping of the result, as `value`, and of each shadow of it that is needed. */
  #withShadows({ result, initial, steps }: Reduce, wanted?: KeyPath): Term {
    const step = (steps.body as Statement).value;
    if (wanted) this.#shadow(result, wanted);
    const carried: { key: string; variable: Variable; start: Term; next: Term }[] = [
      { key: "value", variable: result, start: initial, next: step },
    ];
    // The shadow of a step may need further ones, which join the list while it is read.
    for (const { owner, path, variable } of this.#hidden) {
      if (owner !== result || path.length > DEEPEST) continue;
      carried.push({
        key: JSON.stringify(path),
        variable,
        start: this.#shadow(initial, path),
        next: this.#shadow(step, path),
      });
    }
    const state = variable("state", result.role, ANY);
    const mapping = (side: "start" | "next"): Term =>
      mappingTerm(carried.map((part) => ({ key: part.key, value: part[side] })));
    const value = carried.reduce(
      (body, part) => binding(part.variable, field(state, part.key), body),
      mapping("next"),
    );
    return reduceTerm(state, mapping("start"), {
      ...steps,
      body: { ...(steps.body as Statement), variable: state, value },
    });
  }

  #defaultOf(object: Term, key: string): Term {
    const { type } = object;
    return isDeclared(type, [key])
      ? declaredDefault(object, type, key)
      : inShadow(this.#shadow(object, [key]), key);
  }

  #shadow(term: Term, path: KeyPath): Term {
    if (!hasDefault(term.type, path)) return term;
    return remember(
      remember(this.#shadows, term, () => new Map()),
      JSON.stringify(path),
      () =>
        isDeclared(term.type, path) && !isStructure(term)
          ? declaredShadow(term, term.type, path)
          : this.#follow(term, path),
    );
  }

  /** The shadow of a term, from the shadows of those that it is made of. */
  #follow(source: Term, path: KeyPath): Term {
    const term = withLaterDefaults(source, this.#isChart);
    const [step, ...rest] = path;
    const same = (inner: Term): Term => this.#shadow(inner, path);
    switch (term.kind) {
      case "choice":
      case "binding":
      case "annotated":
        return mapOutcomes(term, same);
      case "fallback":
        return choice(nilTest(term.test, term.value), same(term.value), same(term.other));
      case "tpl":
        return same(term.of);
      case "merge":
        return asCompleted(mergeTerm(term.parts.map(same)));
      case "list":
        return listTerm(term.items.map((item) => this.#items(item, path)));
      case "loop":
        return loop(
          term.over,
          term.item,
          term.key,
          term.type.kind === "list" ? this.#items(term.body, path) : same(term.body),
        );
      case "mapping":
        return mappingTerm(
          term.members.map(({ key, value }) => {
            const isOnTheWay = rest.length > 0 && (step === null || typeof key !== "string" || key === step);
            return {
              key,
              value: key === undefined ? same(value) : isOnTheWay ? this.#shadow(value, rest) : value,
            };
          }),
        );
      case "field":
        if (term.defaulted) return same(this.read(term));
        return inShadow(
          this.#shadow(term.of, [typeof term.key === "string" ? term.key : null, ...path]),
          term.key,
        );
      case "variable":
        return this.#variable(term, path);
      case "include":
        return this.#include(term, path);
      case "call":
        return this.#call(term, path);
      case "reduce":
        if (isDeclared(term.result.type, path)) return declaredShadow(term, term.result.type, path);
        return field(this.#withShadows(term, path), JSON.stringify(path), ANY);
      default:
        return this.#giveUp(term, path);
    }
  }

  /** For what stands in a list: one item, or several. */
  #items(member: Term, path: KeyPath): Term {
    return mapOutcomes(member, (term) => {
      if (term.kind === "spread") {
        // The shadow of an untyped value is ready for a map too, but what is spread is a list.
        return spreadTerm(
          mapOutcomes(this.#shadow(term.of, path), (one) => (isKeyed(one.type) ? ABSENT : one)),
        );
      }
      return this.#shadow(term, term.kind === "loop" && term.type.kind === "list" ? path : path.slice(1));
    });
  }

  #variable(term: Variable, path: KeyPath): Term {
    const { source } = term;
    if (source?.key) return call(INDEX, this.#shadow(source.of, [null, ...path]), source.key);
    if (source) return this.#shadow(source.of, path);
    const hidden = variable(`${term.hint}Defaults`, term.role, ANY);
    this.#hidden.push({ owner: term, path, variable: hidden });
    return term.type.parameter ? declaredShadow(term, term.type.parameter, path, hidden) : hidden;
  }

  #include(term: Include, path: KeyPath): Term {
    if (term.template.overridable) return this.#giveUp(term, path);
    const { name, parameters, body } = term.template;
    const template = remember(
      remember(this.#templates, term.template, () => new Map()),
      JSON.stringify(path),
      () => ({
        name: `${name}.defaults`,
        parameters,
        body: this.#shadow(body, path),
        isPart: true,
      }),
    );
    return include(template, term.args);
  }

  #call(term: Call, path: KeyPath): Term {
    const { callee, args } = term;
    const { as, start = 0, end = args.length, compares } = callee.passes ?? {};
    const inner = as === "member" ? [null, ...path] : path;
    const [list] = args as [Term];
    if (compares) return shadowOfKept(term, list, this.#shadow(list, path));
    const mended = callee.mend?.(...(args as [Term]));
    if (mended) return this.#shadow(mended, path);
    if (!as) return this.#giveUp(term, path);
    const shadows = args.map((arg, index) =>
      index >= start && index < end ? this.#shadow(arg, inner) : arg,
    );
    return asCompleted(call(callee, ...shadows));
  }

  #giveUp(term: Term, path: KeyPath): Term {
    const reason =
      `values with different defaults for "${path.at(-1)}" meet in an overridable template, after which ` +
      "none applies; read the field before that, or use fallback()";
    this.warnings.push(new TemplateError("LOST_DEFAULT", reason, { origin: term.origin }));
    return term;
  }
}
