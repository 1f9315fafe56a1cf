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
  /** How often to run out of values for an input before giving up. */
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

/** Why a search came to nothing: these decisions cannot stand together. Without any, all may be to blame. */
class Conflict {
  constructor(readonly decisions?: ReadonlySet<Decisions>) {}
}

/**
 * Searches for inputs that meet conditions. It evaluates them and decides on an input only when that is read. When a
 * condition is false, it goes straight back to the last input that this condition read, so it never tries
 * combinations of inputs that have no bearing on each other.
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

  /** A problem is `blocked` if it conflicts with what the draft has decided already. */
  solve({ inputs: start, decided }: Draft, problem: Problem): Draft | Setback | "blocked" {
    const { conditions, item, hopeful = false, loose, stops } = problem;
    let { effort } = problem;
    let setback: Setback = "impossible";

    const judge = (inputs: Inputs, constraints: readonly Constraint[]): Conflict | Undecided | undefined => {
      let open: Conflict | Undecided | undefined;
      for (const constraint of constraints) {
        const evaluation = new Evaluation(inputs, constraint.item, decided);
        const holds = attempt(evaluation, constraint.formula);
        if (holds === false) return new Conflict(new Set(evaluation.read));
        if (holds instanceof Undecided) open ??= holds;
        if (holds === UNKNOWN && !constraint.hopeful) open = new Conflict(new Set(evaluation.read));
      }
      if (open instanceof Conflict) setback = "unknown";
      return open;
    };

    const proceed = (
      inputs: Inputs,
      constraints: readonly Constraint[],
      verdict: Conflict | Undecided | undefined,
    ): Inputs | Conflict => {
      if (verdict) return verdict instanceof Conflict ? verdict : decide(inputs, constraints, verdict);
      if (!this.#space.accepts(inputs)) {
        setback = "undecided";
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
      for (const { value, fits } of this.#space.options(inputs, own.path, () =>
        hintsFor(own.path, formulas, inputs),
      )) {
        const next = value === getAt(inputs, own.path) ? inputs : setAt(inputs, own.path, value);
        const verdict = judge(next, constraints);
        // Whether a value fits takes longest to tell, so that is asked last.
        if (!(verdict instanceof Conflict || loose || fits())) continue;
        const result = proceed(next, constraints, verdict);
        if (!(result instanceof Conflict)) return result;
        if (effort < 0 || result.decisions?.has(own) === false) {
          parent.members.delete(step);
          return result;
        }
        blamed = blamed && result.decisions && new Set([...blamed, ...result.decisions]);
      }
      parent.members.delete(step);
      if (--effort < 0) setback = "undecided";
      blamed?.delete(own);
      return new Conflict(blamed);
    };

    const result = search(
      start,
      conditions.map((formula) => ({ formula, item, hopeful })),
    );
    if (!(result instanceof Conflict)) return { inputs: result, decided };
    return result.decisions?.size ? "blocked" : setback;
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

function attempt(evaluation: Evaluation, formula: Formula): boolean | typeof UNKNOWN | Undecided {
  try {
    return evaluation.holds(formula);
  } catch (thrown) {
    if (thrown instanceof Undecided) return thrown;
    throw thrown;
  }
}

/** Whether inputs that are all decided meet a problem's conditions. */
export function isMet(inputs: Inputs, { conditions, item, hopeful }: Problem): boolean {
  const evaluation = new Evaluation(inputs, item);
  return conditions.every((condition) =>
    [true, hopeful ? UNKNOWN : true].includes(evaluation.holds(condition)),
  );
}
