import { type AnyNode, mapping, type Place, raw, splice } from "@helmgen/core";
import { asPipeline } from "../model/make.js";
import { mapOutcomes } from "../model/structure.js";
import type { Parsed, Term } from "../model/terms.js";
import { asText } from "./as-text.js";
import { actionText } from "./code.js";
import type { Scope } from "./scope.js";
import { fileText } from "./text.js";

/** The node for an `unquoted()` or a `yamlText()`, which has no guard and no quotes. */
export function lowerPrintedText(term: Parsed, scope: Scope, place: Place): AnyNode {
  const isOneValue = place === "value" || place === "item" || place === "body";
  if (term.printed === "line" && isOneValue) return raw(lineSource(term, scope));
  const block = splice(actionText(asText(term.text, scope)));
  // A splice directly in a list would be several items.
  return place === "item" ? mapping().append(block) : block;
}

/** The line of an `unquoted()`, with an action for each of its values. */
export function lineSource({ text }: Parsed, scope: Scope): string {
  return fileText(withBareValues(text), scope) || "null";
}

/** An action prints any value by itself. For nil that is `<no value>`, which Helm then deletes. */
function withBareValues(text: Term): Term {
  return mapOutcomes(text, (term) => {
    if (term.kind === "concat") return { ...term, parts: term.parts.map(withBareValues) };
    if (term.kind === "loop") return { ...term, body: withBareValues(term.body) };
    const isValue = term.kind === "call" && term.callee.name === "print";
    return isValue ? asPipeline(term.args[0] as Term, term.type) : term;
  });
}
