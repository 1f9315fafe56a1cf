import { ownCode } from "../model/handwritten.js";
import { remember } from "../model/remember.js";
import { mapSubterms, rewriter } from "../model/rewrite.js";
import type { Term } from "../model/terms.js";
import { holdsDraw } from "../model/traverse.js";
import type { Usage } from "./usage.js";
import { isOwnTemplate } from "./usage.js";

// No variable can stand for a term that gives its items in place, or that holds a comment or hand-written code. A chain
// of such terms would double with each step. But where a step takes the last one as an operand, only its value counts,
// and there it can use a copy for which a variable can stand.

/**
 * `source` with such a copy for each operand that is among `blocked`. `named` moves a `raw()` into a named template,
 * where that can be done.
 */
export function withValueCopies(
  source: Term,
  usages: readonly Usage[],
  blocked: ReadonlySet<Term>,
  named: ((code: Term) => Term) | undefined,
): Term {
  const usageOf = new Map(usages.map((usage) => [usage.term, usage]));
  const enclosed = new Map<Usage, boolean>();
  const isEnclosed = (usage: Usage): boolean =>
    remember(enclosed, usage, () =>
      usage.uses.some(({ user, role }) => (role !== "operand" && movesDot(user.term)) || isEnclosed(user)),
    );
  const canMove = (term: Term): boolean => {
    if (term.kind !== "native" || term.node.kind !== "scalar" || term.node.attributes?.block) return false;
    const code = ownCode(term);
    // An alias, or a variable other than `$`, is declared somewhere in the file.
    if (/^\s*[*&]/.test(`${term.node.value}`)) return false;
    if (code.some((node) => node.kind === "variable" && node.name !== "$")) return false;
    const usage = usageOf.get(term);
    return !code.some(({ kind }) => kind === "dot" || kind === "field") || (!!usage && !isEnclosed(usage));
  };

  const asValue = rewriter((term, copy) => {
    if (term.kind === "annotated" && !term.attributes.block) return copy(term.body);
    if (term.kind === "native") return named && canMove(term) ? named(term) : term;
    const inner = mapSubterms(term, copy);
    return inner === term && blocked.has(term) ? { ...term } : inner;
  });
  return rewriter((term, rewrite) => {
    if (isOwnTemplate(term)) return term;
    const parts = usageOf.get(term)?.parts ?? [];
    const isOperand = (part: Term): boolean =>
      parts.every(([used, { role }]) => used.term !== part || role === "operand");
    return mapSubterms(term, (part) =>
      blocked.has(part) && !holdsDraw(part) && isOperand(part) ? asValue(part) : rewrite(part),
    );
  })(source);
}

function movesDot(term: Term): boolean {
  return (
    term.kind === "loop" || term.kind === "native" || (term.kind === "annotated" && !!term.attributes.block)
  );
}
