import { nodesOf, segmentsOf } from "../syntax/fragments.js";
import type { SyntaxNode } from "../syntax/tree.js";
import { asAction, codeOf } from "./native.js";
import { remember } from "./remember.js";
import type { Annotated, Native, Pipeline, Term } from "./terms.js";
import { anywhere, subterms } from "./traverse.js";

// What the template code that an author wrote expects of its place, so that the compiler does not pull it away.

const parsed = new WeakMap<Term, readonly SyntaxNode[]>();

/** The nodes of the hand-written code in a term itself, and not in those inside it. */
export function ownCode(term: Term): readonly SyntaxNode[] {
  if (term.kind !== "native" && term.kind !== "pipeline" && term.kind !== "annotated") return [];
  return remember(parsed, term, () => sourcesOf(term).flatMap(segmentsOf).flatMap(nodesOf));
}

function sourcesOf(term: Native | Pipeline | Annotated): string[] {
  if (term.kind === "pipeline") return [asAction(term.source.join("operand"))];
  if (term.kind === "annotated") return term.attributes.block ? [asAction(term.attributes.block)] : [];
  const { node } = term;
  const actions = [node.block, ...(node.kind === "control" ? node.branches.map(({ action }) => action) : [])];
  return [codeOf(node), ...actions.filter(Boolean).map(asAction)];
}

const HELM_OBJECTS = new Set([
  "Values",
  "Release",
  "Chart",
  "Capabilities",
  "Files",
  "Template",
  "Subcharts",
]);

/** Whether hand-written code takes the dot for Helm's context, as `.Release.Name` does. */
export const takesDotForContext: (term: Term) => boolean = anywhere(
  (term) => ownCode(term).some((node) => node.kind === "field" && HELM_OBJECTS.has(node.fields[0] ?? "")),
  false,
);

const takesDollarForContext = anywhere(
  (term) =>
    ownCode(term).some(
      (node) => node.kind === "variable" && node.name === "$" && HELM_OBJECTS.has(node.fields[0] ?? ""),
    ),
  false,
);

/** Whether hand-written code takes its template's argument for Helm's context. */
export function takesArgumentForContext(term: Term): boolean {
  return takesDotForContext(term) || takesDollarForContext(term);
}

const holdsCode = anywhere((term) => ownCode(term).length > 0, false);

/** The variables that hand-written code declares anywhere in a term, with their `$`. */
export function declaredByHand(whole: Term): string[] {
  const terms = new Set(holdsCode(whole) ? [whole] : []);
  for (const term of terms) for (const inner of subterms(term)) if (holdsCode(inner)) terms.add(inner);
  const pipes = [...terms]
    .flatMap(ownCode)
    .flatMap((node) => (node.kind === "pipe" && !node.assigns ? (node.variables ?? []) : []));
  return pipes.map(({ name }) => name);
}
