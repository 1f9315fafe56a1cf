import { choice, concat, literal } from "../model/make.js";
import type { Concat, Term } from "../model/terms.js";
import { isProse } from "../model/text.js";
import { isPath } from "../model/traverse.js";
import { print } from "../syntax/print.js";
import { type Arm, choiceArms, declaration, loopArm, statementCode } from "./actions.js";
import { asPrintable, asText } from "./as-text.js";
import { settle } from "./decide.js";
import { expression } from "./expression.js";
import { fault, type Scope, underAction } from "./scope.js";
import { asProse, compactly, listOf, type Piece, withProtectedEnds } from "./text-layout.js";

/** Template source that prints exactly the text that `term` means. */
export function fileText(term: Term, scope: Scope): string {
  return print(listOf(asProse(pieces(term, scope, "prose"))));
}

/** The pieces of a text that is printed as a part of the YAML around it. */
export function piecesInYaml(term: Term, scope: Scope, layout: "line" | "blockScalar"): Piece[] {
  return pieces(term, scope, layout);
}

/** The same, for the body of a `define`, whose ends are trimmed. */
export function definitionText(term: Term, scope: Scope): string {
  const prose = isProse(term);
  const parts = pieces(term, scope, prose ? "prose" : "compact");
  return print(listOf(prose ? withProtectedEnds(asProse(parts)) : compactly(parts)));
}

/** `compact`: one action a line. All others keep the text as it is, and the last two stand in YAML. */
type Layout = "compact" | "prose" | "line" | "blockScalar";

function pieces(source: Term, scope: Scope, layout: Layout): Piece[] {
  const prose = layout !== "compact";
  const term = settle(source, scope);
  if (!term) return [];
  const block = (arms: readonly Arm[]): Piece[] => [
    { arms: arms.map((arm) => ({ action: arm.action, pieces: pieces(arm.body, arm.scope, layout) })) },
  ];

  switch (term.kind) {
    case "literal":
      return [{ text: String(term.value ?? "") }];
    case "choice": {
      const arms = choiceArms(term, scope);
      const [only] = arms;
      return !prose && only && arms.length === 1 && isAffixedDot(only)
        ? [{ arms: [{ action: only.action, pieces: pieces(only.body, only.scope, "prose") }], oneLine: true }]
        : block(arms);
    }
    case "loop":
      return block([loopArm(term, scope)]);
    case "binding": {
      const [statement, inner] = declaration(term, scope);
      return [{ statement }, ...pieces(term.body, inner, layout)];
    }
    case "statement":
      return [{ statement: statementCode(term, scope) }];
    case "annotated": {
      const action = term.attributes.block;
      return action
        ? block([{ action: { keyword: action }, body: term.body, scope: underAction(scope, action) }])
        : pieces(term.body, scope, layout);
    }
    case "concat":
      if (prose || term.parts.some(hasActions))
        return (prose ? term.parts : joinRuns(term.parts)).flatMap((part) => pieces(part, scope, layout));
      return [{ output: asPrintable(term, scope)[1] }];
    case "native":
      if (term.node.kind === "scalar") return [{ source: term.node.toString() }];
      if (term.node.kind === "aside" && term.node.action) return [{ statement: term.node.action }];
      throw fault(scope, "WRONG_TYPE", `a ${term.node.kind} node cannot stand in text`);
    default: {
      const isInYaml = layout === "line" || layout === "blockScalar";
      // An action prints any value by itself. For nil that is `<no value>`, which Helm then deletes.
      if (isInYaml && term.kind === "call" && term.callee.name === "print")
        return [{ output: expression(term.args[0] as Term, scope) }];
      if (layout === "blockScalar") return [{ output: asText(term, scope), isIndented: true }];
      return [{ output: asPrintable(term, scope)[1] }];
    }
  }
}

/** Whether a `with` only puts a few characters around its subject, as in `{{ with .registry }}{{ . }}/{{ end }}`. */
function isAffixedDot({ action, body, scope }: Arm): boolean {
  const isAffix = (part: Term): boolean => part.kind === "literal" && /^[\w./:@=,-]+$/.test(`${part.value}`);
  return (
    action.keyword === "with" &&
    body.kind === "concat" &&
    body.parts.every((part) => part === scope.dot || isAffix(part))
  );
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

/** A text with one simple choice in it, as a choice between two texts. */
export function aroundItsChoice(text: Concat): Term | undefined {
  const [only, ...others] = text.parts.filter(hasActions);
  if (only?.kind !== "choice" || others.length > 0 || isProse(text) || choicesIn(text) > 1) return undefined;
  if (
    !text.parts.every(
      (part) => part === only || part.kind === "literal" || isPath(part) || part.kind === "include",
    )
  )
    return undefined;
  const { condition, body, otherwise = literal("") } = only;
  if (hasActions(body) || hasActions(otherwise)) return undefined;
  const withPart = (arm: Term): Term => concat(text.parts.map((part) => (part === only ? arm : part)));
  return choice(condition, withPart(body), withPart(otherwise));
}

/** How many `ternary` a text would take as one pipeline. */
export function choicesIn(term: Term | undefined): number {
  if (term?.kind === "concat") return term.parts.reduce((sum, part) => sum + choicesIn(part), 0);
  return term?.kind === "choice" ? 1 + choicesIn(term.body) + choicesIn(term.otherwise) : 0;
}
