import { TemplateError } from "../errors.js";
import { PRINT } from "../functions/primitives.js";
import { toTerm } from "../model/convert.js";
import { call, concat } from "../model/make.js";
import { mapOutcomes } from "../model/structure.js";
import type { Term } from "../model/terms.js";
import { isProse } from "../model/text.js";
import { ANY, isCollection } from "../model/types.js";
import type { OpenRef } from "../typing/forms.js";
import type { Text } from "../typing/templated.js";
import { reference } from "./reference.js";
import { partsOfTag } from "./text.js";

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
