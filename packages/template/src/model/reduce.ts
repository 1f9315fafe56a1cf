import { fitted } from "./include.js";
import { parameterType } from "./parameters.js";
import { retyper } from "./retype.js";
import { reduceTerm } from "./structure.js";
import type { Loop, Reduce } from "./terms.js";
import type { ValueType } from "./types.js";
import { anyOf, emptyWhenNil, unify } from "./types.js";

/** The steps were built before it was known what they make of the result. This gives the result that type. */
export function withResultType(term: Reduce): Reduce {
  const { result, initial, steps } = term;
  const retyped = (type: ValueType): Reduce => {
    const next = { ...result, type };
    return reduceTerm(next, initial, retyper(new Map([[result, next]]), fitted)(steps) as Loop);
  };
  const isStable = (candidate: Reduce): boolean =>
    parameterType(candidate.result.type, candidate.type) === candidate.result.type;
  if (result.type.kind !== "any" && isStable(term)) return term;

  const first = result.type.kind === "any" ? retyped(emptyWhenNil(initial.type)) : term;
  const second = retyped(unify([first.result.type, first.type]));
  // A type may grow with each round, as that of `[result]` does.
  return isStable(second) ? { ...second, type: second.result.type } : retyped(anyOf([second.type]));
}
