import type { Path } from "@helmgen/core";
import type { Formula } from "@helmgen/template/compiler";
import { getAt } from "../data.js";
import { input, inputsOf, partsOf } from "./formulas.js";
import { SIMPLE } from "./functions.js";
import type { Inputs } from "./inputs.js";
import { type Draft, draftOf, isMet, MOST_ITEMS, type Problem, type Setback, type Solver } from "./solver.js";
import type { Space } from "./space.js";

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

/** Functions that only arrange values, or choose among them. */
const STRUCTURAL = /^(?:and|or|if|default|ternary|coalesce|each|item|field|list|dict|concat|merge|Has)$/;

const EFFORT = { branch: 500, stop: 500, variation: 10 };

/** Packs goals into few renders. */
export class Planner {
  /** The defaults, with whatever the chart insists on. */
  readonly base: Inputs;
  readonly #setbacks = new Map<Goal, Setback>();
  readonly #space: Space;
  readonly #solver: Solver;
  readonly #problems = new Map<Goal, Problem | undefined>();

  constructor(space: Space, solver: Solver, defaults: Inputs) {
    const base = solver.solve(draftOf(defaults), plain({ conditions: [], kind: "branch" }));
    this.#space = space;
    this.#solver = solver;
    this.base = typeof base === "string" ? defaults : base.inputs;
  }

  /** Each case takes every goal that is still open and does not conflict with those that it has. */
  *plan(goals: readonly Goal[]): Generator<Case> {
    for (const stop of goals) if (stop.kind === "stop" && this.#problem(stop)) yield* this.#pack([stop]);

    const settled = new Set<unknown>();
    const settle = (goal: Goal): unknown => settled.add(goal).add(goal.group ?? goal);
    for (const goal of goals) if (goal.kind === "stop" || isMet(this.base, plain(goal))) settle(goal);
    // Those that are hardest to fit in go first.
    const queue = goals.toSorted(
      (a, b) => a.kind.localeCompare(b.kind) || b.conditions.length - a.conditions.length,
    );

    for (const first of queue) {
      if (settled.has(first.group ?? first) || settled.has(first)) continue;
      if (this.#problem(first)) {
        const open = queue.filter((goal) => goal !== first && !settled.has(goal));
        const [wanted, spare] = [false, true].map((is) =>
          open.filter((goal) => settled.has(goal.group) === is),
        ) as [Goal[], Goal[]];
        const [full] = this.#pack([first, ...wanted, ...spare]);
        for (const planned of full?.goals.includes(first) ? [full] : this.#pack([first])) {
          planned.goals.forEach(settle);
          yield planned;
        }
      }
      settled.add(first);
    }
  }

  /** Why no inputs are sure to meet a goal, if none are. */
  setbackOf(goal: Goal): Setback | undefined {
    this.#problem(goal);
    return this.#setbacks.get(goal);
  }

  #pack(goals: readonly Goal[]): Case[] {
    let draft = draftOf(this.base);
    const taken = new Map<Goal, Problem>();
    for (const goal of goals) {
      // Most goals can be met in the plain way, and get no closer look unless they are left over.
      const problem = this.#problems.has(goal)
        ? this.#problems.get(goal)
        : { ...plain(goal), effort: EFFORT.variation };
      if (!problem) continue;
      const result = this.#solver.solve(draft, problem);
      // One that cannot be met at all would else be tried in every case.
      if (typeof result === "string" && result !== "blocked") this.#problem(goal);
      const added: [Draft, Problem] | undefined =
        typeof result !== "string"
          ? [result, problem]
          : result === "blocked"
            ? this.#addItem(draft, problem)
            : undefined;
      if (!added) continue;
      draft = added[0];
      taken.set(goal, added[1]);
    }
    // A later goal may have changed a part of what an earlier one read as a whole.
    const met = [...taken].filter(([, problem]) => isMet(draft.inputs, problem)).map(([goal]) => goal);
    return met.length > 0 ? [{ inputs: draft.inputs, goals: met }] : [];
  }

  /** What conflicts in the first item of a list can be met in another, or in a new one, unless names might clash. */
  #addItem(draft: Draft, problem: Problem): [Draft, Problem] | undefined {
    const steps = inputsOf(problem.conditions).find((path) => path.includes(null));
    const path = (steps?.slice(0, steps.indexOf(null)) ?? []) as Path;
    const list = getAt(draft.inputs, path);
    if (!Array.isArray(list) || list.length === 0 || this.#space.landings.givesNames([...path, null]))
      return undefined;
    for (let item = 1; item < Math.min(list.length + 1, MOST_ITEMS); item++) {
      const inputs = item < list.length ? draft.inputs : this.#space.grown(draft.inputs, path);
      const result = inputs && this.#solver.solve({ ...draft, inputs }, { ...problem, item });
      if (typeof result === "object") return [result, { ...problem, item }];
    }
    return undefined;
  }

  /** The strictest way in which a goal can be met by itself. */
  #problem(goal: Goal): Problem | undefined {
    if (this.#problems.has(goal)) return this.#problems.get(goal);
    const setbacks = new Set<string>();
    const works = (problem: Problem): boolean => {
      const result = this.#solver.solve(draftOf(this.base), problem);
      if (typeof result === "string") setbacks.add(result);
      return typeof result !== "string";
    };

    const sure = attempts(goal).find(works);
    const setback = setbacks.has("unknown")
      ? "unknown"
      : setbacks.has("undecided") || !isSimple(goal)
        ? "undecided"
        : "impossible";
    if (!sure) this.#setbacks.set(goal, setback);
    // What lies behind a condition that cannot be steered is still worth a try.
    const problem = sure ?? (setback === "unknown" ? guesses(goal).find(works) : undefined);
    this.#problems.set(goal, problem);
    return problem;
  }
}

function plain({ conditions, kind }: Goal): Problem {
  return { conditions, item: 0, effort: EFFORT[kind], stops: kind === "stop" };
}

function attempts(goal: Goal): Problem[] {
  if (goal.kind === "variation") return [plain(goal)];
  // The items of a list that the chart itself writes differ, so the one that counts may be any of them.
  const hasItems = partsOf(goal.conditions).some(
    (part) => part.kind === "call" && /^(?:item|key)$/.test(part.name),
  );
  const items = Array.from({ length: hasItems ? 12 : 1 }, (_, item) => item);
  return [false, true].flatMap((loose) => items.map((item) => ({ ...plain(goal), item, loose })));
}

/** A hand-written condition most often holds when the values that it names are true. */
function guesses(goal: Goal): Problem[] {
  const written = partsOf(goal.conditions).filter(
    (part) => part.kind === "opaque" && part.reason.includes("hand-written"),
  );
  const hopeful = { ...plain(goal), hopeful: true };
  return [{ ...hopeful, conditions: [...inputsOf(written).map(input), ...goal.conditions] }, hopeful];
}

function isSimple({ conditions }: Goal): boolean {
  return partsOf(conditions).every(
    (part) => part.kind !== "call" || part.name in SIMPLE || STRUCTURAL.test(part.name),
  );
}
