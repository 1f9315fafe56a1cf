import type { Path } from "@helmgen/core";
import type { Formula } from "@helmgen/template/compiler";
import { getAt } from "../data.js";
import { drafted } from "./drafts.js";
import { type Decisions, Evaluation, type Undecided } from "./evaluate.js";
import { apply } from "./formulas.js";
import { UNKNOWN } from "./functions.js";
import { hintsFor } from "./hints.js";
import type { InputSpace } from "./input-space.js";
import type { Inputs } from "./inputs.js";
import { Refusals } from "./refusals.js";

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

/** Why a search came to nothing: these decisions cannot stand together. Without any, all may be to blame. */
class Conflict {
  constructor(readonly decisions?: ReadonlySet<Decisions>) {}
}

/** What stands in the way of some constraints, if anything does, and those of them that read an undecided input. */
interface Verdict {
  readonly obstacle: Conflict | Undecided | undefined;
  readonly open: readonly Constraint[];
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
  readonly #refusals = new Refusals();
  /** Inputs that are known to meet no refusal. */
  #accepted = new WeakSet<Inputs>();

  /** Each of `refusals` is the conditions under which the author stops the render. */
  constructor(space: InputSpace, refusals: readonly (readonly Formula[])[]) {
    this.#space = space;
    for (const conditions of refusals) this.#refusals.add(conditions);
  }

  /** Keeps later searches from meeting all of `conditions`. It is of no use, and false, unless `inputs` meet them. */
  avoid(conditions: readonly Formula[], inputs: Inputs): boolean {
    if (new Evaluation(inputs, 0).holds(apply("and", ...conditions)) !== true) return false;
    this.#refusals.add(conditions);
    this.#accepted = new WeakSet();
    return true;
  }

  /** A task is `blocked` if it conflicts with what is decided already. */
  solve({ inputs: start, decided }: PartialInputs, task: Task): PartialInputs | UnsolvedReason | "blocked" {
    const { conditions, item, assumesUnknown = false, allowsInvalid, stops } = task;
    let { backtracks, trials = Infinity } = task;
    let reason: UnsolvedReason = "impossible";
    const isClear = !stops && !this.#refusal(start);
    const changed: Path[] = [];

    // A constraint that holds rests on decisions that stay, so it is left out until the last look at them all.
    const judge = (inputs: Inputs, constraints: readonly Constraint[]): Verdict => {
      let obstacle: Verdict["obstacle"];
      const open: Constraint[] = [];
      for (const constraint of constraints) {
        const evaluation = new Evaluation(inputs, constraint.item, decided);
        const holds = evaluation.holds(constraint.formula);
        if (evaluation.undecided) {
          obstacle ??= evaluation.undecided;
          open.push(constraint);
        } else if (holds === false) {
          return { obstacle: new Conflict(new Set(evaluation.read)), open };
        } else if (holds === UNKNOWN && !constraint.assumesUnknown) {
          obstacle = new Conflict(new Set(evaluation.read));
        }
      }
      if (obstacle instanceof Conflict) reason = "unknown";
      return { obstacle, open };
    };

    const proceed = (
      inputs: Inputs,
      constraints: readonly Constraint[],
      { obstacle, open }: Verdict,
    ): Inputs | Conflict => {
      if (obstacle)
        return obstacle instanceof Conflict ? obstacle : decide(inputs, constraints, open, obstacle);
      if (!this.#space.accepts(inputs)) {
        reason = "undecided";
        return new Conflict();
      }
      const avoidance = stops ? undefined : this.#refusal(inputs, isClear ? changed : undefined);
      return avoidance ? search(inputs, [...constraints, avoidance]) : inputs;
    };
    const search = (inputs: Inputs, constraints: readonly Constraint[]): Inputs | Conflict =>
      proceed(inputs, constraints, judge(inputs, constraints));

    const decide = (
      inputs: Inputs,
      constraints: readonly Constraint[],
      open: readonly Constraint[],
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
        if (next !== inputs) {
          changed.push(own.path);
          undo.push(() => changed.pop());
        }
        if (--trials < 0) backtracks = -1;
        const partly = judge(next, open);
        const verdict =
          partly.obstacle || open.length === constraints.length ? partly : judge(next, constraints);
        // Whether a value fits takes longest to tell, so that is asked last.
        const isUsable = verdict.obstacle instanceof Conflict || allowsInvalid || fits();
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
  #refusal(inputs: Inputs, changed?: readonly Path[]): Constraint | undefined {
    if (this.#accepted.has(inputs)) return undefined;
    const refusal = this.#refusals.metBy(inputs, changed);
    if (!refusal) this.#accepted.add(inputs);
    return refusal && { ...refusal, assumesUnknown: true };
  }
}

/** Whether inputs that are all decided meet a task's conditions. */
export function isMet(inputs: Inputs, { conditions, item, assumesUnknown }: Task): boolean {
  const evaluation = new Evaluation(inputs, item);
  return conditions.every((condition) =>
    [true, assumesUnknown ? UNKNOWN : true].includes(evaluation.holds(condition)),
  );
}
