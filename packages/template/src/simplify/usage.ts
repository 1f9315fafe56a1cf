import { usesDefault } from "../model/promises.js";
import { outcomes } from "../model/structure.js";
import type { Term } from "../model/terms.js";
import { hasComputedKey, isPath, subterms } from "../model/traverse.js";

/** How a term uses one directly inside it. */
export interface Use {
  readonly user: Usage;
  /** `member`: it is printed where it stands. `body`: it stands where its user does. `operand`: only its value counts. */
  readonly role: "member" | "body" | "operand";
  /** Helm may work out the user without working this out. */
  readonly conditional?: boolean;
  /** A loop here gives its items, documents or pieces in place, which a variable would not. */
  readonly spliced?: boolean;
  /** Lowering may write it again, to test whether it gives anything. */
  readonly retested?: boolean;
}

/** A term, and all places where it is used. */
export interface Usage {
  readonly term: Term;
  readonly uses: Use[];
  /** The usages of the terms inside it, with the use that it makes of each. Constants and paths are left out. */
  readonly parts: (readonly [Usage, Use])[];
  /** How many constants and paths it holds directly. */
  atoms: number;
}

/** The usage of each distinct term under `root`, each after all that are inside it. */
export function usagesIn(root: Term, isText: boolean): Usage[] {
  const known = new Map<Term, Usage>();
  const order: Usage[] = [];
  const visit = (term: Term): Usage => {
    const usage: Usage = { term, uses: [], parts: [], atoms: 0 };
    known.set(term, usage);
    const inner = isOwnTemplate(term) ? [] : subterms(term);
    const keys = keysAmongSubterms(term);
    inner.forEach((part, index) => {
      if (part.kind === "literal" || isPath(part)) {
        usage.atoms++;
        return;
      }
      const { role, conditional, spliced, retested } = keys?.[index] ? OPERAND : useOf(term, index, isText);
      const use = { user: usage, role, conditional, spliced, retested };
      const used = known.get(part) ?? visit(part);
      used.uses.push(use);
      usage.parts.push([used, use]);
    });
    order.push(usage);
    return usage;
  };
  visit(root);
  return order;
}

/** Which of a term's subterms are keys, if any is. */
function keysAmongSubterms(term: Term): boolean[] | undefined {
  if (term.kind !== "mapping" || !term.members.some(hasComputedKey)) return undefined;
  return term.members.flatMap((member) => (hasComputedKey(member) ? [true, false] : false));
}

/** Whether what is inside a term is a template of its own, which no variable from outside reaches. */
export function isOwnTemplate(term: Term): boolean {
  return term.kind === "override" || (term.kind === "native" && term.node.kind === "definition");
}

type Kind = Omit<Use, "user">;

const OPERAND: Kind = { role: "operand" };
const TESTED: Kind = { role: "operand", retested: true };

function useOf(term: Term, index: number, isText: boolean): Kind {
  switch (term.kind) {
    case "mapping":
      return { role: "member" };
    case "list":
      return { role: "member", spliced: true };
    case "concat":
      return { role: isText ? "member" : "operand", spliced: true };
    case "choice":
      return index === 0 ? TESTED : { role: "body", conditional: true };
    case "loop":
      return index === 0 ? TESTED : { role: "member", conditional: true, spliced: true };
    case "binding":
      return index === 0 ? OPERAND : { role: "body" };
    case "annotated":
      return { role: "body", conditional: Boolean(term.attributes.block) };
    case "native":
      return { role: "member", conditional: true, spliced: true };
    case "fallback":
      return index === 0
        ? { role: "operand", retested: !usesDefault(term) }
        : { role: "operand", conditional: true };
    case "logic":
      return { role: "operand", conditional: index > 0 };
    case "merge":
      return outcomes(term.parts[index] as Term).every(hasFixedKeys) ? OPERAND : TESTED;
    case "spread":
    case "tpl":
    case "pipeline":
      return TESTED;
    default:
      return OPERAND;
  }
}

function hasFixedKeys(part: Term): boolean {
  return (
    part.kind === "mapping" &&
    part.members.every(({ key, value }) => typeof key === "string" && !value.type.nullable)
  );
}
