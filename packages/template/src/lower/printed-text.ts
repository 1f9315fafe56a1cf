import { type AnyNode, attributes, mapping, type Place, raw, splice } from "@helmgen/core";
import { SOURCE_AT } from "@helmgen/core/internal";
import type { Parsed } from "../model/terms.js";
import { isPrintedText } from "../model/text.js";
import { print } from "../syntax/print.js";
import { asText } from "./as-text.js";
import { actionText, apply, type Code, constant, pipe } from "./code.js";
import { expression } from "./expression.js";
import { parseAnyYaml, parseYaml } from "./output-format.js";
import type { Scope } from "./scope.js";
import { piecesInYaml } from "./text.js";
import { asProse, listOf } from "./text-layout.js";

// Data that a text of YAML spells. Where its author asked for that, the text is printed in the data's place.

/** The node that prints the text with no guard and no quotes, if it is to be printed in `place`. */
export function lowerPrintedText(term: Parsed, scope: Scope, place: Place): AnyNode | undefined {
  const isOneValue = place === "value" || place === "item" || place === "body";
  if (term.header) return isOneValue ? lowerBlockScalar(term, scope) : undefined;
  if (!isPrintedText(term)) return undefined;
  if (term.printed === "line" && isOneValue) return raw(lineSource(term, scope));
  const block = splice(actionText(asText(term.text, scope)));
  // A splice directly in a list would be several items.
  return place === "item" ? mapping().append(block) : block;
}

/** The line of an `unquoted()` or a `quoted()`, with an action for each of its values. */
export function lineSource({ text }: Parsed, scope: Scope): string {
  return print(listOf(asProse(piecesInYaml(text, scope, "line")))) || "null";
}

function lowerBlockScalar({ header, text }: Parsed, scope: Scope): AnyNode {
  const [start, pieces] = [`${header}\n`, piecesInYaml(text, scope, "blockScalar")];
  const sourceAt = (column: number): string =>
    (start + print(listOf(asProse(pieces, start, column)))).replace(/\n+$/, "");
  return raw(sourceAt(0), attributes({ [SOURCE_AT]: sourceAt }));
}

/** The data, for a function or a condition. */
export function parsedCode(term: Parsed, scope: Scope): Code {
  const { header, text, type } = term;
  if (header) {
    const lines = pipe(asText(text, scope), "nindent", constant(2));
    return parseAnyYaml(apply("print", constant(header), lines));
  }
  return isPrintedText(term)
    ? parseAnyYaml(asText(text, scope))
    : parseYaml(expression(text, scope), type, true);
}
