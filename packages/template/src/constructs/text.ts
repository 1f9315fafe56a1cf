import { TemplateError } from "../errors.js";
import { toTerm } from "../model/convert.js";
import { concat, literal } from "../model/make.js";
import { mapOutcomes } from "../model/structure.js";
import type { Term } from "../model/terms.js";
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
  if (!Array.isArray(pieces) || pieces.includes(undefined)) {
    const reason = Array.isArray(pieces)
      ? "holds an escape that JavaScript cannot read; double the backslash"
      : "is a tag: write str`…`";
    throw new TemplateError("EXPRESSION_MISUSE", `str ${reason}`);
  }
  const parts: Term[] = [];
  pieces.forEach((piece, index) => {
    if (piece) parts.push(toTerm(piece));
    if (index < values.length) parts.push(toTerm(values[index]));
  });
  return reference(concat(parts));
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
    if (term.kind === "spread") return ended(term.of);
    if (term.type.kind === "list") return ended(loopOver("lines", reference(term), toTerm));
    if (term.kind === "statement" || endsItself(term)) return term;
    return concat([term, literal("\n")]);
  });
}

function endsItself(term: Term): boolean {
  return term.kind === "include"
    ? endsItself(term.template.body)
    : term.kind === "concat" && term.lines === true;
}
