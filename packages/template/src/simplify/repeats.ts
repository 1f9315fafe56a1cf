import { usesDefault } from "../model/promises.js";
import { remember } from "../model/remember.js";
import { outcomes } from "../model/structure.js";
import type { NamedTemplate, Term } from "../model/terms.js";
import { isPrintedText } from "../model/text.js";
import { anywhere, canFail, holdsDraw } from "../model/traverse.js";
import { isCollection } from "../model/types.js";
import { nilMeaning } from "./nil-collections.js";
import type { Usage, Use } from "./usage.js";
import { usagesIn } from "./usage.js";

/** How many terms a variable must spare before a person would declare one. */
const WORTH = { computation: 7, fallible: 12, choice: 30, condition: 40, structure: 200 } as const;

/** The size from which a short template is worth more than the comments in its operands. */
const OVERGROWN = 100;

export interface Repeats {
  /** The terms that are used more than once and are worth a variable. */
  readonly repeats: ReadonlySet<Usage>;
  /** The terms that are used more than once and can have no variable, if any of them has grown very large. */
  readonly overgrown: ReadonlySet<Term>;
  /** Whether a variable could stand for a term, whatever that is worth. */
  readonly mayBeVariable: (usage: Usage) => boolean;
}

/** `usages` has each term after its parts. */
export function repeatsIn(usages: readonly Usage[], isChart: boolean): Repeats {
  const spliced = new Map<Usage, boolean>();
  const isSpliced = (usage: Usage): boolean =>
    remember(
      spliced,
      usage,
      () =>
        usage.uses.length === 0 ||
        usage.uses.some((use) => use.spliced || (use.role === "body" && isSpliced(use.user))),
    );
  const mayBeVariable = (usage: Usage): boolean => canBeVariable(usage, isSpliced(usage));

  const repeats = new Set<Usage>();
  const blocked = new Map<Term, number>();
  const sizes = new Map<Usage, number>();
  for (const usage of usages) {
    const { term, parts, atoms } = usage;
    const size = parts.reduce(
      (sum, [part]) => sum + (repeats.has(part) ? 1 : (sizes.get(part) ?? 1)),
      1 + atoms + calledSize(term),
    );
    sizes.set(usage, size);
    const count = timesWritten(usage, size);
    if (count < 2) continue;
    // Without a chart, a variable's value could need a named template that the program does not write.
    const isWorth = size * (count - 1) >= (isChart ? worthOf(term) : WORTH.structure);
    if ((isWorth || (usage.uses.length > 1 && holdsDraw(term))) && mayBeVariable(usage)) repeats.add(usage);
    else if (usage.uses.length > 1 && !mayBeVariable(usage)) blocked.set(term, size);
  }
  const hasGrown = [...blocked].some(([term, size]) => size >= OVERGROWN && isChained(term, blocked));
  return { repeats, overgrown: new Set(hasGrown ? blocked.keys() : []), mayBeVariable };
}

/** Whether a term is a step of a chain, and not merely large. */
function isChained(term: Term, blocked: ReadonlyMap<Term, number>): boolean {
  return usagesIn(term, false).filter((usage) => usage.uses.length > 1 && blocked.has(usage.term)).length > 2;
}

function worthOf(term: Term): number {
  if (term.kind === "logic" || term.kind === "comparison" || term.kind === "nilTest") return WORTH.condition;
  const isWrittenOut = ["choice", "loop", "mapping", "list", "merge", "binding"].includes(term.kind);
  if (isWrittenOut)
    return isCollection(term.type) || term.type.kind === "any" ? WORTH.structure : WORTH.choice;
  if (term.kind === "include") return isCollection(term.type) ? WORTH.structure : WORTH.choice;
  return canFail(term) ? WORTH.fallible : WORTH.computation;
}

function timesWritten({ term, uses }: Usage, size: number): number {
  if (uses.length < 2 && !term.type.nullable && uses[0]?.user.term.kind !== "fallback") return uses.length;
  // Under Go's `with`, the dot stands for it.
  const isFocus = uses.some(
    ({ user }) => user.term.kind === "choice" && user.term.focused && user.term.condition === term,
  );
  if (isFocus && size < WORTH.choice && !holdsDraw(term)) return 1;
  const isGuarded =
    term.type.nullable &&
    ["call", "fallback", "reduce", "field"].includes(term.kind) &&
    !isCollection(term.type);
  const isTwice = ({ role, user }: Use): boolean =>
    role === "operand"
      ? user.term.kind === "fallback" && user.term.value === term && !usesDefault(user.term)
      : isGuarded && uses.length === 1;
  return uses.length + uses.filter(isTwice).length;
}

const templateSizes = new WeakMap<NamedTemplate, number>();

/** A call is short to write, but one that runs many others is worth running once. */
function calledSize(term: Term): number {
  return term.kind === "include" && callsIn(term.template) > 16 ? WORTH.structure : 0;
}

function callsIn(template: NamedTemplate): number {
  return remember(templateSizes, template, () =>
    usagesIn(template.body, false).reduce(
      (sum, { term, uses }) =>
        sum + (term.kind === "include" ? (uses.length || 1) * callsIn(term.template) : 0),
      1,
    ),
  );
}

const holdsNodes = anywhere(({ kind }) => kind === "annotated" || kind === "native", false);

/** Whether a variable with the term's value renders the same wherever the term stands. */
function canBeVariable(usage: Usage, isSpliced: boolean): boolean {
  const { term, uses } = usage;
  if (term.kind === "call" && term.callee.copies) return false;
  if (holdsNodes(term) || nilMeaning(usage) === "both") return false;
  const isOnlyOperand = !isSpliced && uses.every(({ role }) => role === "operand");
  return outcomes(term).every((outcome) => {
    if (outcome.kind === "loop") return !isSpliced;
    if (isPrintedText(outcome) || (outcome.kind === "parsed" && outcome.header)) return isOnlyOperand;
    if (outcome.kind === "literal") return outcome.value !== null || isOnlyOperand;
    return !["spread", "statement", "override"].includes(outcome.kind);
  });
}
