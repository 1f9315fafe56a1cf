import type { AnyNode } from "@helmgen/core";
import { termOf } from "../model/convert.js";
import type { Term } from "../model/terms.js";
import type { Expr } from "../typing/forms.js";
import { isValuesRoot } from "./define-values.js";
import { plainData } from "./plain.js";

/**
 * For presets: what values.yaml holds for a value, which Helm lays under whatever the installer gives. `undefined` if
 * it holds nothing, or if the expression is no path into the values.
 */
export function defaultOf<T>(value: Expr<T>): T | undefined {
  const tree = nodeOf(termOf(value));
  return tree && (plainData(tree, []) as T);
}

function nodeOf(term: Term | undefined): AnyNode | undefined {
  if (isValuesRoot(term)) return term.tree;
  return term?.kind === "field" && typeof term.key === "string" ? nodeOf(term.of)?.get(term.key) : undefined;
}
