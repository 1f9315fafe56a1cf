import { TERM, termOf } from "./model/convert.js";
import type { Term } from "./model/terms.js";
import { contentOf, type ValueType } from "./model/types.js";

/** What a tool can know of a reference before Helm runs. */
export interface ReferenceFacts {
  /** The type of its value, or for a spread that of each item. */
  readonly type: ValueType;
  /** It is the one item that spreading a list gives, which stands for all of them. */
  readonly isSpread: boolean;
  /** It is a `when()` with no `otherwise`, which leaves itself out of a list. */
  readonly isConditional: boolean;
  /** It is an `each()`, whose items stand in its place in a list. */
  readonly isLoop: boolean;
}

/** The facts of a reference, or `undefined` for any other object, of which no property is read. */
export function inspectReference(value: object): ReferenceFacts | undefined {
  const term = TERM in value ? termOf(value) : undefined;
  if (!term) return undefined;
  return {
    type: term.kind === "spread" ? contentOf(term.of.type) : term.type,
    isSpread: term.kind === "spread",
    isConditional: term.kind === "choice" && term.otherwise === undefined,
    isLoop: leadsToLoop(term),
  };
}

function leadsToLoop(term: Term): boolean {
  return term.kind === "loop" || ("body" in term && leadsToLoop(term.body));
}
