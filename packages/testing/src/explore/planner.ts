import type { Path } from "@helmgen/core";
import type { Formula } from "@helmgen/template/compiler";
import { getAt } from "../data.js";
import { input, inputsOf, partsOf } from "./formulas.js";
import { traitsOf } from "./functions.js";
import type { InputSpace } from "./input-space.js";
import type { Inputs } from "./inputs.js";
import { MOST_ITEMS } from "./refusals.js";
import {
  isMet,
  nothingDecided,
  type PartialInputs,
  type Solver,
  type Task,
  type UnsolvedReason,
} from "./solver.js";
import { atOnce, type Work } from "./work.js";

/** Conditions that some render should meet. */
export interface Goal {
  readonly conditions: readonly Formula[];
  /** A `branch` is worth values that do not fit, and a `stop` is a branch that ends the render. */
  readonly kind: "branch" | "stop" | "variation";
  /** Goals of one group are much alike. One of them is worth a render, and the others are met where there is room. */
  readonly group?: unknown;
}

/** The inputs of one render, and what it is for. */
export interface Case {
  readonly inputs: Inputs;
  readonly goals: readonly Goal[];
}

const BACKTRACKS = { branch: 500, stop: 500, variation: 10 };

/**
 * Packs goals into few renders, greedily.
 *
 * A goal that ends the render gets a render of its own, and those that the defaults meet need none. The others are
 * queued, branches before variations and deeply nested ones first. The first open goal starts a case, and the solver
 * then adds every other open goal that it can meet without changing an input that the case has decided. A goal that
 * conflicts only in a list's item is tried on another item. What is left waits for a later case. A goal that no plain
 * search meets is tried with values that do not fit their fields, and last by assuming what only Helm can work out.
 */
export class Planner {
  /** The defaults, with whatever the chart insists on. */
  readonly base: Inputs;
  readonly #reasons = new Map<Goal, UnsolvedReason>();
  readonly #space: InputSpace;
  readonly #solver: Solver;
  readonly #tasks = new Map<Goal, Task | undefined>();

  readonly #trials: number | undefined;

  /** `trials` limits how many values one search tries. */
  constructor(space: InputSpace, solver: Solver, defaults: Inputs, trials?: number) {
    this.#trials = trials;
    const base = solver.solve(nothingDecided(defaults), plain({ conditions: [], kind: "branch" }));
    this.#space = space;
    this.#solver = solver;
    this.base = typeof base === "string" ? defaults : base.inputs;
  }

  /** Each case takes every goal that is still open and does not conflict with those that it has. */
  *plan(goals: readonly Goal[]): Generator<Case> {
    for (const planned of this.planning(goals)) if (planned) yield planned;
  }

  /** As `plan`, with nothing between the cases wherever it can be interrupted. */
  *planning(goals: readonly Goal[]): Generator<Case | undefined, void> {
    for (const stop of goals) if (stop.kind === "stop") yield this.alone(stop);

    const settled = new Set<unknown>();
    const settle = (goal: Goal): unknown => settled.add(goal).add(goal.group ?? goal);
    for (const goal of goals) if (goal.kind === "stop" || isMet(this.base, plain(goal))) settle(goal);
    // Those that are hardest to fit in go first.
    const queue = goals.toSorted(hardestFirst);

    for (const first of queue) {
      if (settled.has(first.group ?? first) || settled.has(first)) continue;
      let planned: Case | undefined;
      if (this.#task(first)) {
        const open = queue.filter((goal) => goal !== first && !settled.has(goal));
        const [wanted, spare] = [false, true].map((is) =>
          open.filter((goal) => settled.has(goal.group) === is),
        ) as [Goal[], Goal[]];
        const full = yield* this.#pack([first, ...wanted, ...spare]);
        planned = full?.goals.includes(first) ? full : this.alone(first);
        planned?.goals.forEach(settle);
      }
      settled.add(first);
      yield planned;
    }
  }

  /** One case for as many of `goals` as fit, and for one of each group, or none if no goal can be met. */
  next(goals: readonly Goal[]): Case | undefined {
    return atOnce(this.findingNext(goals));
  }

  /** As `next`. With `mustFit`, only for goals that can be met with values that an installer might give. */
  *findingNext(goals: readonly Goal[], mustFit = false): Work<Case | undefined> {
    const isWanted = (goal: Goal): boolean => !mustFit || !this.#tasks.get(goal)?.allowsInvalid;
    const queue = goals.toSorted(hardestFirst);
    for (const [index, first] of queue.entries()) {
      yield;
      if (!this.#task(first) || !isWanted(first)) continue;
      const planned = yield* this.#pack(queue.slice(index).filter(isWanted), true);
      if (planned) return planned;
      this.#tasks.set(first, undefined);
    }
    return undefined;
  }

  /** The case for one goal, if it can be met. */
  alone(goal: Goal): Case | undefined {
    return this.#task(goal) && atOnce(this.#pack([goal]));
  }

  /** Why no inputs are sure to meet a goal, if none are. */
  whyUnsolved(goal: Goal): UnsolvedReason | undefined {
    this.#task(goal);
    return this.#reasons.get(goal);
  }

  *#pack(goals: readonly Goal[], isOnePerGroup = false): Work<Case | undefined> {
    let partial = nothingDecided(this.base);
    const taken = new Map<Goal, Task>();
    const groups = new Set<unknown>();
    for (const goal of goals) {
      if (isOnePerGroup && groups.has(goal.group ?? goal)) continue;
      // Most goals can be met in the plain way, and get no closer look unless they are left over.
      const task = this.#tasks.has(goal)
        ? this.#tasks.get(goal)
        : { ...plain(goal), backtracks: BACKTRACKS.variation };
      if (!task) continue;
      yield;
      const result = this.#solve(partial, task);
      // One that cannot be met at all would else be tried in every case.
      if (typeof result === "string" && result !== "blocked") this.#task(goal);
      const added: [PartialInputs, Task] | undefined =
        typeof result !== "string"
          ? [result, task]
          : result === "blocked"
            ? this.#addItem(partial, task)
            : undefined;
      if (!added) continue;
      partial = added[0];
      taken.set(goal, added[1]);
      groups.add(goal.group ?? goal);
    }
    // A later goal may have changed a part of what an earlier one read as a whole.
    const met = [...taken].filter(([, task]) => isMet(partial.inputs, task)).map(([goal]) => goal);
    return met.length > 0 ? { inputs: partial.inputs, goals: met } : undefined;
  }

  #solve(partial: PartialInputs, task: Task): ReturnType<Solver["solve"]> {
    return this.#solver.solve(partial, { ...task, trials: this.#trials });
  }

  /** What conflicts in the first item of a list can be met in another, or in a new one, unless names might clash. */
  #addItem(partial: PartialInputs, task: Task): [PartialInputs, Task] | undefined {
    const steps = inputsOf(task.conditions).find((path) => path.includes(null));
    const path = (steps?.slice(0, steps.indexOf(null)) ?? []) as Path;
    const list = getAt(partial.inputs, path);
    if (!Array.isArray(list) || list.length === 0 || this.#space.targets.givesNames([...path, null]))
      return undefined;
    for (let item = 1; item < Math.min(list.length + 1, MOST_ITEMS); item++) {
      const inputs = item < list.length ? partial.inputs : this.#space.grown(partial.inputs, path);
      const result = inputs && this.#solve({ ...partial, inputs }, { ...task, item });
      if (typeof result === "object") return [result, { ...task, item }];
    }
    return undefined;
  }

  /** The strictest way in which a goal can be met by itself. */
  #task(goal: Goal): Task | undefined {
    if (this.#tasks.has(goal)) return this.#tasks.get(goal);
    const reasons = new Set<string>();
    const works = (task: Task): boolean => {
      const result = this.#solve(nothingDecided(this.base), task);
      if (typeof result === "string") reasons.add(result);
      return typeof result !== "string";
    };

    const sure = attempts(goal)
      .filter(({ item }) => !this.#trials || item < 2)
      .find(works);
    const reason = reasons.has("unknown")
      ? "unknown"
      : reasons.has("undecided") || !isSimple(goal)
        ? "undecided"
        : "impossible";
    if (!sure) this.#reasons.set(goal, reason);
    // What lies behind a condition that cannot be steered is still worth a try.
    const task = sure ?? (reason === "unknown" ? guesses(goal).find(works) : undefined);
    this.#tasks.set(goal, task);
    return task;
  }
}

function hardestFirst(a: Goal, b: Goal): number {
  return Number(a.kind > b.kind) - Number(a.kind < b.kind) || b.conditions.length - a.conditions.length;
}

function plain({ conditions, kind }: Goal): Task {
  return { conditions, item: 0, backtracks: BACKTRACKS[kind], stops: kind === "stop" };
}

function attempts(goal: Goal): Task[] {
  if (goal.kind === "variation") return [plain(goal)];
  // The items of a list that the chart itself writes differ, so the one that counts may be any of them.
  const hasItems = partsOf(goal.conditions).some(
    (part) => part.kind === "call" && /^(?:item|key)$/.test(part.name),
  );
  const items = Array.from({ length: hasItems ? 12 : 1 }, (_, item) => item);
  return [false, true].flatMap((allowsInvalid) =>
    items.map((item) => ({ ...plain(goal), item, allowsInvalid })),
  );
}

/** A hand-written condition most often holds when the values that it names are true. */
function guesses(goal: Goal): Task[] {
  const written = partsOf(goal.conditions).filter((part) => part.kind === "opaque" && part.handwritten);
  const assuming = { ...plain(goal), assumesUnknown: true };
  return [{ ...assuming, conditions: [...inputsOf(written).map(input), ...goal.conditions] }, assuming];
}

function isSimple({ conditions }: Goal): boolean {
  return partsOf(conditions).every((part) => part.kind !== "call" || traitsOf(part.name).exhaustive);
}
