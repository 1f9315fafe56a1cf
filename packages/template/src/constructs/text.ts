import { TemplateError } from "../errors.js";
import { KIND_IS } from "../functions/primitives.js";
import { toTerm } from "../model/convert.js";
import { call, choice, concat, literal, nilTest } from "../model/make.js";
import { remember } from "../model/remember.js";
import { mapSubterms } from "../model/rewrite.js";
import { mapOutcomes, outcomes } from "../model/structure.js";
import type { Include, NamedTemplate, Term } from "../model/terms.js";
import { STRING } from "../model/types.js";
import type { Each, Either, Expr, When } from "../typing/forms.js";
import type { Text } from "../typing/templated.js";
import { loopOver } from "./loops.js";
import { reference } from "./reference.js";

/**
 * Text with expressions in it. Absent values give nothing, a `when()` gives its branch, and an `each()` gives its
 * pieces one after another.
 *
 * @example str`${values.image.repository}:${values.image.tag}`
 */
export function str(pieces: TemplateStringsArray, ...values: readonly Text[]): Expr<string> {
  if (!Array.isArray(pieces)) throw new TemplateError("EXPRESSION_MISUSE", "str is a tag: write str`…`");
  return reference(concat(partsOfTag("str", pieces, values)));
}

/** The pieces and values of a tagged template, in order. */
export function partsOfTag(tag: string, pieces: readonly unknown[], values: readonly Text[]): Term[] {
  if (pieces.includes(undefined)) {
    const reason = `${tag} holds an escape that JavaScript cannot read; double the backslash`;
    throw new TemplateError("EXPRESSION_MISUSE", reason);
  }
  const parts: Term[] = [];
  pieces.forEach((piece, index) => {
    if (piece) parts.push(toTerm(piece));
    if (index < values.length) parts.push(toTerm(values[index]));
  });
  return parts;
}

/** One or more lines of a text. */
export type Line =
  | Text
  | readonly Line[]
  | Expr<readonly string[] | null | undefined>
  | When<Line>
  | Either<Line>
  | Each<Line>;

/**
 * A text of several lines, each ended by a newline. A `when()`, an `each()` or an array gives as many lines as it has.
 *
 * @example lines("upstream app {", each(values.hosts, (host) => str`  server ${host};`), "}")
 */
export function lines(...parts: readonly Line[]): Expr<string> {
  const terms = parts.filter((part) => part !== undefined).map((part) => ended(toTerm(part)));
  return reference({ kind: "concat", parts: terms, lines: true, type: STRING });
}

function ended(part: Term): Term {
  return mapOutcomes(part, (term) => {
    if (term.kind === "loop") return { ...term, body: ended(term.body) };
    if (term.kind === "list") return concat(term.items.map(ended));
    if (term.kind === "spread")
      return ended(term.of.type.kind === "any" ? loopOver("lines", reference(term.of), toTerm) : term.of);
    if (term.kind === "include" && givesLines(term)) return endedCall(term);
    const handedOn = givesLines(term) ? endedOnItsWay(term) : undefined;
    if (handedOn) return handedOn;
    if (term.type.kind === "list") return ended(loopOver("lines", reference(term), toTerm));
    if (term.kind === "statement" || isLines(term)) return term;
    const ifPresent = endedAsText(term);
    if (term.type.kind !== "any" || term.kind === "native") return ifPresent;
    const each = loopOver("lines", reference(term), (item) =>
      choice(nilTest("present", toTerm(item)), concat([toTerm(item), literal("\n")])),
    );
    return choice(call(KIND_IS, literal("slice"), term), each, ifPresent);
  });
}

/** For what hands the result of `lines()` on, whose lines are ended already. */
function endedOnItsWay(term: Term): Term | undefined {
  if (handedOnBy(term).length === 0) return undefined;
  if (givesOnlyLines(term)) return concat([term]);
  if (term.kind === "fallback") return ended(choice(nilTest(term.test, term.value), term.value, term.other));
  if (term.kind === "variable") return ended(handedOnBy(term)[0] as Term);
  // `required()` and `tpl()` must see the value itself, so they are applied to each outcome.
  const [inner] = handedOnBy(term) as [Term];
  const around = (outcome: Term): Term => mapSubterms(term, (part) => (part === inner ? outcome : part));
  if (outcomes(inner)[0] === inner) return undefined;
  return choice(nilTest("set", inner), ended(mapOutcomes(inner, around)), endedAsText(term));
}

/** The terms of which a `bind()`, a `fallback()`, a `required()` or a `tpl()` gives one. */
function handedOnBy(term: Term): readonly Term[] {
  if (term.kind === "variable") return term.source && !term.source.key ? [term.source.of] : [];
  if (term.kind === "fallback") return [term.value, term.other];
  if (term.type.kind !== "string") return [];
  if (term.kind === "tpl") return [term.of];
  return term.kind === "call" && term.callee.name === "required" ? term.args.slice(1) : [];
}

function endedAsText(term: Term): Term {
  const line = concat([term, literal("\n")]);
  return term.type.nullable && term.kind !== "native" ? choice(nilTest("present", term), line) : line;
}

function isLines(term: Term): boolean {
  return term.kind === "concat" && term.lines === true;
}

const linesGiven = new WeakMap<Term, boolean>();

/** Whether `lines()` makes any of what a term gives. */
function givesLines(whole: Term): boolean {
  return remember(linesGiven, whole, () =>
    outcomes(whole).some((term) => {
      if (term.kind === "include") return givesLines(term.template.body);
      if (term.kind === "loop") return givesLines(term.body);
      return term.kind === "list"
        ? term.items.some(givesLines)
        : isLines(term) || handedOnBy(term).some(givesLines);
    }),
  );
}

const onlyLinesGiven = new WeakMap<Term, boolean>();

function givesOnlyLines(body: Term): boolean {
  return remember(onlyLinesGiven, body, () =>
    outcomes(body).every((term) => {
      const inner = term.kind === "include" ? [term.template.body] : handedOnBy(term);
      return isLines(term) || (inner.length > 0 && inner.every(givesOnlyLines));
    }),
  );
}

const endedTemplates = new WeakMap<NamedTemplate, NamedTemplate>();

/** A named template that gives whole lines only some of the time is called in a form that always does. */
function endedCall(term: Include): Term {
  const { template } = term;
  if (template.overridable || template.once || givesOnlyLines(template.body)) return term;
  const { original: _, ...own } = template;
  const whole = remember(endedTemplates, template, () => ({
    ...own,

    name: `${template.name}.lines`,
    body: concat([ended(template.body)]),
  }));
  return { ...term, template: whole, type: STRING };
}
