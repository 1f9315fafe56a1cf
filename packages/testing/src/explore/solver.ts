import type { Formula } from "@helmgen/template/compiler";
import { getAt } from "../data.js";
import { drafted } from "./drafts.js";
import { type Decisions, Evaluation, Undecided } from "./evaluate.js";
import { apply, isInLoop } from "./formulas.js";
import { UNKNOWN } from "./functions.js";
import { hintsFor } from "./hints.js";
import type { InputSpace } from "./input-space.js";
import type { Inputs } from "./inputs.js";

/** Inputs, of which some are decided and the rest can still change. */
export interface PartialInputs {
  readonly inputs: Inputs;
  /** A search that succeeds adds to these, and one that fails leaves them as they were. */
  readonly decided: Decisions;
}

/** Inputs that can all still change. */
export function nothingDecided(inputs: Inputs): PartialInputs {
  return { inputs, decided: { path: [], members: new Map() } };
}

/** Conditions to meet, and how freely. */
export interface Task {
  readonly conditions: readonly Formula[];
  /** The item of each loop that they are about. */
  readonly item: number;
  /** How often to run out of values for an input before giving up. */
  readonly backtracks: number;
  /** How many values to try in all before giving up. */
  readonly trials?: number | undefined;
  /** A condition that only Helm can work out counts as met. */
  readonly assumesUnknown?: boolean;
  /** Values may be used that do not fit the fields that they are printed in. */
  readonly allowsInvalid?: boolean;
  /** The render is meant to stop. */
  readonly stops?: boolean;
}

/** Why a search found nothing: there is nothing, only Helm can work out a condition, or the search gave up. */
export type UnsolvedReason = "impossible" | "unknown" | "undecided";

interface Constraint {
  readonly formula: Formula;
  readonly item: number;
  readonly assumesUnknown: boolean;
}

/** Refusals are looked for in this many items of a loop. */
export const MOST_ITEMS = 5;

/** Why a search came to nothing: these decisions cannot stand together. Without any, all may be to blame. */
class Conflict {
  constructor(readonly decisions?: ReadonlySet<Decisions>) {}
}

/**
 * Searches for inputs that meet conditions, by backtracking with conflict-directed backjumping.
 *
 * No input is decided at the start. The conditions are evaluated until one reads an undecided input, and the search
 * then tries each candidate for it in turn, the current value first, and evaluates again. A false condition yields a
 * conflict: the decisions that it read. A level whose own decision is not in the conflict passes it straight up, as
 * none of its other candidates could help, so combinations of unrelated inputs are never tried. A level that runs out
 * of candidates passes up the union of their conflicts. When all conditions hold, the whole schema must accept the
 * inputs, and any `fail` or `required` that they would meet is added as one more condition to avoid.
 */
export class Solver {
  readonly #space: InputSpace;
  readonly #refusals: Constraint[];
  #accepted = new WeakSet<Inputs>();

  /** Each of `refusals` is the conditions under which the author stops the render. */
  constructor(space: InputSpace, refusals: readonly (readonly Formula[])[]) {
    this.#space = space;
    this.#refusals = refusals.flatMap((conditions) => {
      const formula = apply("not", apply("and", ...conditions));
      return Array.from({ length: isInLoop(conditions) ? MOST_ITEMS : 1 }, (_, item) => ({
        formula,
        item,
        assumesUnknown: true,
      }));
    });
  }

  /** Keeps later searches from meeting all of `conditions`. It is of no use, and false, unless `inputs` meet them. */
  avoid(conditions: readonly Formula[], inputs: Inputs): boolean {
    const formula = apply("not", apply("and", ...conditions));
    if (new Evaluation(inputs, 0).holds(formula) !== false) return false;
    this.#refusals.push({ formula, item: 0, assumesUnknown: true });
    this.#accepted = new WeakSet();
    return true;
  }

  /** A task is `blocked` if it conflicts with what is decided already. */
  solve({ inputs: start, decided }: PartialInputs, task: Task): PartialInputs | UnsolvedReason | "blocked" {
    const { conditions, item, assumesUnknown = false, allowsInvalid, stops } = task;
    let { backtracks, trials = Infinity } = task;
    let reason: UnsolvedReason = "impossible";

    const judge = (inputs: Inputs, constraints: readonly Constraint[]): Conflict | Undecided | undefined => {
      let open: Conflict | Undecided | undefined;
      for (const constraint of constraints) {
        const evaluation = new Evaluation(inputs, constraint.item, decided);
        const holds = attempt(evaluation, constraint.formula);
        if (holds === false) return new Conflict(new Set(evaluation.read));
        if (holds instanceof Undecided) open ??= holds;
        if (holds === UNKNOWN && !constraint.assumesUnknown) open = new Conflict(new Set(evaluation.read));
      }
      if (open instanceof Conflict) reason = "unknown";
      return open;
    };

    const proceed = (
      inputs: Inputs,
      constraints: readonly Constraint[],
      verdict: Conflict | Undecided | undefined,
    ): Inputs | Conflict => {
      if (verdict) return verdict instanceof Conflict ? verdict : decide(inputs, constraints, verdict);
      if (!this.#space.accepts(inputs)) {
        reason = "undecided";
        return new Conflict();
      }
      const avoidance = stops ? undefined : this.#refusal(inputs);
      return avoidance ? search(inputs, [...constraints, avoidance]) : inputs;
    };
    const search = (inputs: Inputs, constraints: readonly Constraint[]): Inputs | Conflict =>
      proceed(inputs, constraints, judge(inputs, constraints));

    const decide = (
      inputs: Inputs,
      constraints: readonly Constraint[],
      { parent, step }: Undecided,
    ): Inputs | Conflict => {
      const own: Decisions = { path: [...parent.path, step], members: new Map() };
      const formulas = constraints.map(({ formula }) => formula);
      let blamed = this.#space.schemas.isInUnion(inputs, own.path) ? undefined : new Set<Decisions>();
      parent.members.set(step, own);
      for (const { value, fits } of this.#space.candidates(inputs, own.path, () =>
        hintsFor(own.path, formulas, inputs),
      )) {
        const undo: (() => void)[] = [];
        const next =
          value === getAt(inputs, own.path) ? inputs : drafted(inputs, own.path, value, decided, undo);
        if (--trials < 0) backtracks = -1;
        const verdict = judge(next, constraints);
        // Whether a value fits takes longest to tell, so that is asked last.
        const isUsable = verdict instanceof Conflict || allowsInvalid || fits();
        const result = isUsable ? proceed(next, constraints, verdict) : undefined;
        if (result && !(result instanceof Conflict)) return result;
        for (const takeBack of undo) takeBack();
        if (!result) continue;
        if (backtracks < 0 || result.decisions?.has(own) === false) {
          parent.members.delete(step);
          return result;
        }
        blamed = blamed && result.decisions && new Set([...blamed, ...result.decisions]);
      }
      parent.members.delete(step);
      if (--backtracks < 0) reason = "undecided";
      blamed?.delete(own);
      return new Conflict(blamed);
    };

    const result = search(
      start,
      conditions.map((formula) => ({ formula, item, assumesUnknown })),
    );
    if (!(result instanceof Conflict)) return { inputs: result, decided };
    return result.decisions?.size ? "blocked" : reason;
  }

  /** The constraint that avoids a refusal which these inputs would meet. */
  #refusal(inputs: Inputs): Constraint | undefined {
    if (this.#accepted.has(inputs)) return undefined;
    const evaluations = Array.from({ length: MOST_ITEMS }, (_, item) => new Evaluation(inputs, item));
    const refusal = this.#refusals.find(({ formula, item }) => evaluations[item]?.holds(formula) === false);
    if (!refusal) this.#accepted.add(inputs);
    return refusal;
  }
}

function attempt(evaluation: Evaluation, formula: Formula): boolean | typeof UNKNOWN | Undecided {
  try {
    return evaluation.holds(formula);
  } catch (thrown) {
    if (thrown instanceof Undecided) return thrown;
    throw thrown;
  }
}

/** Whether inputs that are all decided meet a task's conditions. */
export function isMet(inputs: Inputs, { conditions, item, assumesUnknown }: Task): boolean {
  const evaluation = new Evaluation(inputs, item);
  return conditions.every((condition) =>
    [true, assumesUnknown ? UNKNOWN : true].includes(evaluation.holds(condition)),
  );
}
