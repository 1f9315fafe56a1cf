import { TemplateError } from "../errors.js";
import { PRINT, QUOTE } from "../functions/primitives.js";
import { toTerm } from "../model/convert.js";
import { call, concat } from "../model/make.js";
import { listTerm, mapOutcomes, outcomes } from "../model/structure.js";
import type { Term } from "../model/terms.js";
import { isProse } from "../model/text.js";
import { ANY, isCollection, STRING } from "../model/types.js";
import type { Expr, OpenRef } from "../typing/forms.js";
import type { Text } from "../typing/templated.js";
import { reference } from "./reference.js";
import { type Line, lines, partsOfTag } from "./text.js";

/**
 * A line of YAML with values in it, printed without quotes as hand-written charts do. YAML then reads the result, so
 * `"80"` gives a number, nothing gives null, and a value with `: ` in it breaks the document. Go prints the values: one
 * that is absent gives nothing, and a number from a values file has an exponent from a million on.
 *
 * @example { image: unquoted`${values.image.repository}:${values.image.tag}` }
 */
export function unquoted(pieces: TemplateStringsArray, ...values: readonly Text[]): OpenRef;
/**
 * One value, printed without quotes for YAML to read.
 *
 * @example { replicas: unquoted(values.replicas) }
 */
export function unquoted(value: Text): OpenRef;
export function unquoted(first: unknown, ...values: readonly Text[]): OpenRef {
  const isTag = Array.isArray(first) && "raw" in first;
  const parts = isTag ? partsOfTag("unquoted", first, values) : [toTerm(first)];
  const text = concat(parts.map(printedByGo));
  if (isProse(text))
    throw new TemplateError("EXPRESSION_MISUSE", "unquoted() takes one line; for more, use yamlText()");
  return reference({ kind: "parsed", text, printed: "line", type: ANY });
}

/**
 * A value of any type as a string, printed as hand-written charts do with `| quote`. It has no guard, so an absent value
 * gives null. Go prints the value, as in `unquoted()`.
 *
 * @example { name: "PORT", value: quoted(values.port) }
 */
export function quoted(value: Text): Expr<string> {
  const term = toTerm(value);
  const isOneValue = outcomes(term).every(
    (outcome) => outcome.kind !== "native" && !isCollection(outcome.type),
  );
  const text = call(QUOTE, isOneValue ? term : concat([term]));
  return reference({ kind: "parsed", text, printed: "line", type: ANY });
}

function printedByGo(part: Term): Term {
  return mapOutcomes(part, (term) => {
    if (term.kind === "loop") return { ...term, body: printedByGo(term.body) };
    const staysText = ["literal", "concat", "native", "statement"].includes(term.kind);
    return staysText || isCollection(term.type) ? term : call(PRINT, term);
  });
}

/**
 * The data that a text of YAML holds, printed as that text and indented to its place. It can be a key's value, a
 * document, a spread in an array, or a part of `joinMaps()`. A blank text gives null, or no items or entries. Nothing
 * checks the text, so one that does not fit its place breaks the document.
 *
 * @example { env: [{ name: "MODE", value: "live" }, ...yamlText(tpl(values.extraEnv))] }
 */
export function yamlText(text: Text): OpenRef {
  const term = toTerm(text);
  return reference({
    kind: "parsed",
    text: term.type.kind === "string" ? term : concat([term]),
    printed: "block",
    type: ANY,
  });
}

const HEADERS = ["|", "|-", ">", ">-"] as const;

/**
 * A text of several lines, printed in place as a YAML block scalar. It takes what `lines()` takes. YAML reads the result:
 * `|` ends it with one newline, `-` with none, and `>` folds its lines. Its first line must not start with a space. Where
 * a `str` joins several parts, its values are printed as in `unquoted()`, so one with a newline in it breaks the document.
 *
 * @example { "app.conf": blockScalar("|", str`port=${values.port}`, when(values.debug, "log=debug")) }
 */
export function blockScalar(header: (typeof HEADERS)[number], ...parts: readonly Line[]): Expr<string> {
  if (!HEADERS.includes(header))
    throw new TemplateError("EXPRESSION_MISUSE", `blockScalar() starts with one of ${HEADERS.join(" ")}`);
  const given = parts.filter((part) => part !== undefined).map((part) => withValuesByGo(toTerm(part)));
  const text = toTerm(lines(...given.map((line) => reference<Line>(line))));
  return reference({ kind: "parsed", text, header, type: STRING });
}

function withValuesByGo(line: Term): Term {
  return mapOutcomes(line, (term) => {
    if (term.kind === "loop") return { ...term, body: withValuesByGo(term.body) };
    if (term.kind === "list") return listTerm(term.items.map(withValuesByGo));
    return term.kind === "concat" && !term.lines && term.parts.length > 1
      ? concat(term.parts.map(printedByGo))
      : term;
  });
}
