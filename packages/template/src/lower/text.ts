import { concat } from "../model/make.js";
import type { Term } from "../model/terms.js";
import { type Arm, bindingArm, choiceArms, loopArm, statementAction } from "./actions.js";
import { goString } from "./code.js";
import { asPrintable } from "./coerce.js";
import { settle } from "./decide.js";
import { type Piece, printCompactly, printProse, protectEnds } from "./print-text.js";
import { fault, type Scope, underAction } from "./scope.js";

/** Template source that prints exactly the text that `term` means. */
export function fileText(term: Term, scope: Scope): string {
  return printProse(pieces(term, scope, true));
}

/** The same, for the body of a `define`, whose ends are trimmed. */
export function definitionText(term: Term, scope: Scope): string {
  if (isProse(term)) return protectEnds(fileText(term, scope));
  return printCompactly(pieces(term, scope, false)) || `{{- ${goString("")} }}`;
}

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

function pieces(source: Term, scope: Scope, prose: boolean): Piece[] {
  const term = settle(source, scope);
  if (!term) return [];
  const block = (arms: readonly Arm[]): Piece[] => [
    { arms: arms.map((arm) => ({ action: arm.action, pieces: pieces(arm.body, arm.scope, prose) })) },
  ];

  switch (term.kind) {
    case "literal":
      return [{ text: String(term.value ?? "") }];
    case "choice":
      return block(choiceArms(term, scope));
    case "loop":
      return block([loopArm(term, scope)]);
    case "binding": {
      const arm = bindingArm(term, scope);
      return [{ statement: arm.action }, ...pieces(arm.body, arm.scope, prose)];
    }
    case "statement":
      return [{ statement: statementAction(term, scope) }];
    case "annotated": {
      const action = term.attributes.block;
      return action
        ? block([{ action, body: term.body, scope: underAction(scope, action) }])
        : pieces(term.body, scope, prose);
    }
    case "concat":
      if (prose || term.parts.some(hasActions))
        return (prose ? term.parts : joinRuns(term.parts)).flatMap((part) => pieces(part, scope, prose));
      return [{ output: asPrintable(term, scope)[1].text }];
    case "native":
      if (term.node.kind === "scalar") return [{ source: term.node.toString() }];
      if (term.node.kind === "aside" && term.node.action) return [{ statement: term.node.action }];
      throw fault(scope, "WRONG_TYPE", `a ${term.node.kind} node cannot stand in text`);
    default:
      return [{ output: asPrintable(term, scope)[1].text }];
  }
}

/** Neighbouring parts that need no actions become one, which a single `printf` prints. */
function joinRuns(parts: readonly Term[]): Term[] {
  const joined: Term[] = [];
  const isSimple = (part: Term): boolean =>
    !hasActions(part) && (part.kind !== "concat" || part.parts.every(isSimple));
  for (const part of parts) {
    const last = joined.at(-1);
    if (last && isSimple(last) && isSimple(part)) joined[joined.length - 1] = concat([last, part]);
    else joined.push(part);
  }
  return joined;
}

/** Whether a term in a text is written with actions of its own, and not as one pipeline. */
export function hasActions({ kind }: Term): boolean {
  return ["choice", "loop", "binding", "statement", "annotated", "native"].includes(kind);
}
