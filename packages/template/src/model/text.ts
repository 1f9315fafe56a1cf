import type { Parsed, Term } from "./terms.js";

/** Whether a text has several lines, and so reads best written out with actions in it. */
export function isProse(term: Term | undefined): boolean {
  switch (term?.kind) {
    case "literal":
      return typeof term.value === "string" && term.value.includes("\n");
    case "concat":
      return term.parts.some(isProse);
    case "choice":
      return isProse(term.body) || isProse(term.otherwise);
    case "loop":
    case "binding":
    case "annotated":
      return isProse(term.body);
    default:
      return false;
  }
}

/** Whether a term is data that is printed as its own text, whatever that holds: an `unquoted()`, a `quoted()` or a `yamlText()`. */
export function isPrintedText(term: Term): term is Parsed & { readonly printed: "line" | "block" } {
  return term.kind === "parsed" && (term.printed === "line" || term.printed === "block");
}
