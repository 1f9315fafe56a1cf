import type { Formula } from "@helmgen/template/compiler";
import { getAt, setAt } from "../data.js";
import { type Decisions, Evaluation, Undecided } from "./evaluate.js";
import { apply, isInLoop } from "./formulas.js";
import { UNKNOWN } from "./functions.js";
import { hintsFor } from "./hints.js";
import type { Inputs } from "./inputs.js";
import type { Space } from "./space.js";

/** Inputs, of which some are decided and the rest can still change. */
export interface Draft {
  readonly inputs: Inputs;
  /** A search that succeeds adds to these, and one that fails leaves them as they were. */
  readonly decided: Decisions;
}

export function draftOf(inputs: Inputs): Draft {
  return { inputs, decided: { path: [], members: new Map() } };
}

/** Conditions to meet, and how freely. */
export interface Problem {
  readonly conditions: readonly Formula[];
  /** The item of each loop that they are about. */
  readonly item: number;
  /** How many values to try before giving up. */
  readonly effort: number;
  /** A condition that only Helm can work out counts as met. */
  readonly hopeful?: boolean;
  /** Values may be used that do not fit where they land. */
  readonly loose?: boolean;
  /** The render is meant to stop. */
  readonly stops?: boolean;
}

/** Why a search found nothing: there is nothing, it cannot tell, or it gave up. */
export type Setback = "impossible" | "unknown" | "undecided";

interface Constraint {
  readonly formula: Formula;
  readonly item: number;
  readonly hopeful: boolean;
}

/** Refusals are looked for in this many items of a loop. */
export const MOST_ITEMS = 5;

/**
 * Searches for inputs that meet conditions. It evaluates them, decides on an input only when that is read, and turns
 * back as soon as one is false, so it never tries combinations of inputs that have no bearing on each other.
 */
export class Solver {
  readonly #space: Space;
  readonly #refusals: readonly Constraint[];
  readonly #accepted = new WeakSet<Inputs>();

  /** Each of `refusals` is the conditions under which the author stops the render. */
  constructor(space: Space, refusals: readonly (readonly Formula[])[]) {
    this.#space = space;
    this.#refusals = refusals.flatMap((conditions) => {
      const formula = apply("not", apply("and", ...conditions));
      return Array.from({ length: isInLoop(conditions) ? MOST_ITEMS : 1 }, (_, item) => ({
        formula,
        item,
        hopeful: true,
      }));
    });
  }

  solve(draft: Draft, { conditions, item, hopeful = false, loose, stops, effort }: Problem): Draft | Setback {
    const { decided } = draft;
    let setback: Setback = "impossible";
    let steps = effort;

    // Whether a value fits takes longest to tell, so that is asked last.
    const search = (
      inputs: Inputs,
      constraints: readonly Constraint[],
      fits = (): boolean => true,
    ): Inputs | undefined => {
      const verdict = steps-- > 0 ? judge(inputs, constraints, decided) : "undecided";
      if (verdict === "unknown" || verdict === "undecided") setback = verdict;
      if ((typeof verdict === "string" && verdict !== "met") || !(loose || fits())) return undefined;
      if (verdict instanceof Undecided) return decide(inputs, constraints, verdict);
      if (!this.#space.accepts(inputs)) {
        setback = "undecided";
        return undefined;
      }
      const avoidance = stops ? undefined : this.#refusal(inputs);
      return avoidance ? search(inputs, [...constraints, avoidance]) : inputs;
    };

    const decide = (
      inputs: Inputs,
      constraints: readonly Constraint[],
      { parent, step }: Undecided,
    ): Inputs | undefined => {
      const path = [...parent.path, step];
      const hints = (): unknown[] =>
        hintsFor(
          path,
          constraints.map(({ formula }) => formula),
          inputs,
        );
      parent.members.set(step, { path, members: new Map() });
      for (const { value, fits } of this.#space.options(inputs, path, hints)) {
        const found = search(
          value === getAt(inputs, path) ? inputs : setAt(inputs, path, value),
          constraints,
          fits,
        );
        if (found) return found;
        if (steps < 0) break;
      }
      parent.members.delete(step);
      return undefined;
    };

    const inputs = search(
      draft.inputs,
      conditions.map((formula) => ({ formula, item, hopeful })),
    );
    return inputs ? { inputs, decided } : setback;
  }

  /** The constraint that avoids a refusal which these inputs would meet. */
  #refusal(inputs: Inputs): Constraint | undefined {
    if (this.#accepted.has(inputs)) return undefined;
    const refusal = this.#refusals.find(
      ({ formula, item }) => new Evaluation(inputs, item).holds(formula) === false,
    );
    if (!refusal) this.#accepted.add(inputs);
    return refusal;
  }
}

function judge(
  inputs: Inputs,
  constraints: readonly Constraint[],
  decided: Decisions,
): "met" | "impossible" | "unknown" | Undecided {
  let [open, isUnknown]: [Undecided | undefined, boolean] = [undefined, false];
  for (const { formula, item, hopeful } of constraints) {
    try {
      const holds = new Evaluation(inputs, item, decided).holds(formula);
      if (holds === false) return "impossible";
      isUnknown ||= holds === UNKNOWN && !hopeful;
    } catch (thrown) {
      if (!(thrown instanceof Undecided)) throw thrown;
      open ??= thrown;
    }
  }
  return isUnknown ? "unknown" : (open ?? "met");
}

/** Whether inputs that are all decided meet a problem's conditions. */
export function isMet(inputs: Inputs, { conditions, item, hopeful }: Problem): boolean {
  const evaluation = new Evaluation(inputs, item);
  return conditions.every((condition) =>
    [true, hopeful ? UNKNOWN : true].includes(evaluation.holds(condition)),
  );
}
