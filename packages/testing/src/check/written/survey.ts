import type { Formula } from "@helmgen/template/compiler";
import { getAt } from "../../data.js";
import { Evaluation } from "../../explore/evaluate.js";
import { apply, constant, input, inputsOf } from "../../explore/formulas.js";
import type { InputSpace } from "../../explore/input-space.js";
import { type Inputs, toScenario } from "../../explore/inputs.js";
import { longReleaseGoals } from "../../explore/long-release.js";
import { type Case, type Goal, Planner } from "../../explore/planner.js";
import { Solver } from "../../explore/solver.js";
import { inSlices } from "../../explore/work.js";
import type { Scenario } from "../../helm/scenario.js";
import type { Reading } from "../../written/read-chart.js";
import { overlaps } from "../printed.js";
import type { BranchReport } from "../report.js";
import { inputOf, type Setting } from "./changes.js";
import type { Diagnoses } from "./diagnoses.js";
import type { Render, Renders } from "./renders.js";

/** An arm is given up once this many renders that were meant to take it have not. */
const TRIES = 2;
/** Hand-written conditions go through much text, and a search that needs more values than this seldom ends well. */
const TRIALS = 150;

/**
 * Renders a hand-written chart until Helm has taken every arm that the search can steer into.
 *
 * What is read from a template is only a forecast, so each render is planned when the last has ended, for the arms that
 * are still open. Where one fails, the fewest settings that make it fail are found, and later renders avoid them.
 * Arms that take unlikely values come after the others, so that what those values break hides nothing else.
 */
export class Survey {
  /** Hears of each scenario that the survey itself plans, before it is rendered. */
  onPlanned: ((scenario: Scenario) => void) | undefined;
  readonly #reading: Reading;
  readonly #space: InputSpace;
  readonly #defaults: Inputs;
  readonly #renders: Renders;
  readonly #diagnoses: Diagnoses;
  readonly #signal: AbortSignal;
  readonly #goalsOf = new Map<number, Goal[]>();
  readonly #reached = new Set<unknown>();
  /** The arms of renders that did not fail. What the others print has not been validated. */
  readonly #validated = new Set<unknown>();
  readonly #tries = new Map<unknown, number>();
  readonly #spent = new Set<Goal>();
  #noted = Promise.resolve();
  #planner: Planner | undefined;

  constructor(
    reading: Reading,
    space: InputSpace,
    defaults: Inputs,
    renders: Renders,
    diagnoses: Diagnoses,
    signal: AbortSignal,
  ) {
    this.#signal = signal;
    this.#reading = reading;
    this.#space = space;
    this.#defaults = defaults;
    this.#renders = renders;
    this.#diagnoses = diagnoses;
    for (const [arm, routes] of reading.routes)
      this.#goalsOf.set(
        arm,
        routes.map((conditions) => ({ conditions, kind: "branch", group: arm })),
      );
  }

  /** Renders what a person gave. */
  async given(scenario: Scenario, isOwn: boolean): Promise<Render> {
    const render = await this.#render(scenario, isOwn);
    await this.#noted;
    return render;
  }

  /** Helm looks into the symptoms while the search goes on, one render's after another's. */
  async #render(scenario: Scenario, isOwn: boolean): Promise<Render> {
    const render = await this.#renders.withArms(scenario);
    for (const arm of render.arms) this.#reached.add(arm);
    for (const arm of render.failure ? [] : render.arms) this.#validated.add(arm);
    this.#noted = this.#noted.then(() => this.#diagnoses.note(render, scenario, isOwn));
    // It is awaited later, unless a signal ends the search first.
    this.#noted.catch(() => undefined);
    return render;
  }

  /** `defaults` is what the defaults rendered, and `more` are goals beside the arms. */
  async run(defaults: Render, more: readonly Goal[]): Promise<void> {
    // A stop that is forecast for defaults which do render has been misread.
    const atDefaults = new Evaluation(this.#defaults, 0);
    const stops = this.#reading.stops.filter(
      ({ conditions }) => defaults.failure || atDefaults.holds(apply("and", ...conditions)) !== true,
    );
    const solver = new Solver(
      this.#space,
      stops.map(({ conditions }) => conditions),
    );
    const planner = new Planner(this.#space, solver, this.#space.completed(this.#defaults), TRIALS);
    this.#planner = planner;
    const base = toScenario(planner.base, this.#defaults);
    this.#diagnoses.causes.base = base;
    if (defaults.failure && (await this.given(base, false)).arms.length === 0) return;

    const goals = [...[...this.#goalsOf.values()].flat(), ...longReleaseGoals(this.#reading.uses), ...more];
    await this.#pursue(planner, solver, goals, true);
    await this.#pursue(planner, solver, goals, false);
    await this.#pursueStops(planner, goals);
    await this.#noted;
    // A value that must be there and has no default is left out once, to see what Helm says.
    for (const { conditions, needs } of stops) {
      const isUnset =
        needs?.kind === "input" &&
        !needs.path.includes(null) &&
        getAt(this.#defaults, needs.path as string[]) === undefined;
      const planned =
        isUnset && (await inSlices(planner.findingNext([{ conditions, kind: "stop" }]), this.#signal));
      if (!planned) continue;
      const scenario = this.#scenarioOf(planned);
      await this.#diagnoses.note(await this.#renders.quick(scenario), scenario, false);
    }
  }

  status(arm: number): BranchReport["status"] {
    if (this.#reached.has(arm)) return "reached";
    const isSolved = (goal: Goal): boolean => this.#spent.has(goal) || !this.#planner?.whyUnsolved(goal);
    if (!this.#goalsOf.get(arm)?.length) return "impossible";
    return this.#goalsOf.get(arm)?.some(isSolved) ? "missed" : "unsteerable";
  }

  async #pursue(planner: Planner, solver: Solver, goals: readonly Goal[], mustFit: boolean): Promise<void> {
    const failed = new Set<string>();
    for (let open = goals; ; ) {
      open = open.filter((goal) => this.#isOpen(goal));
      const planned = await inSlices(planner.findingNext(open, mustFit), this.#signal);
      if (!planned) return;
      const scenario = this.#scenarioOf(planned);
      const render = await this.#render(scenario, false);
      if (render.failure) await this.#noted;
      const culprits = render.failure ? await this.#diagnoses.culprits(render, scenario) : [];
      // Where a second value fails as the first did, the search leaves that input alone.
      const paths = JSON.stringify(culprits.map(({ path }) => path));
      const conditions = culprits.flatMap((setting) =>
        failed.has(paths) ? changed(setting, planner.base) : conditionsOf(setting),
      );
      failed.add(paths);
      const isAvoided = culprits.length > 0 && solver.avoid(conditions, planned.inputs);
      if (!isAvoided) this.#charge(planned.goals);
      // An arm that Helm took for an unlikely value's sake would fail by any other route too.
      const unlikely = culprits.filter(this.#diagnoses.isUnlikely).map(inputOf);
      for (const { group, conditions } of planned.goals) {
        const isToBlame = inputsOf(conditions.slice(-1)).some((read) =>
          unlikely.some((each) => overlaps(read, each)),
        );
        if (isToBlame && this.#reached.has(group)) this.#tries.set(group, TRIES);
      }
    }
  }

  /** What is left may lie on the way to a stop. Many arms share a render, until one stop hides the others. */
  async #pursueStops(planner: Planner, goals: readonly Goal[]): Promise<void> {
    let open = goals
      .filter((goal) => goal.kind === "branch" && this.#isOpen(goal))
      .map((goal): Goal => ({ ...goal, kind: "stop" }));
    for (let most = Infinity; ; ) {
      open = open.filter((goal) => this.#isOpen(goal) && !this.#reached.has(goal.group));
      if (open.length === 0) return;
      const some = open.slice(0, most);
      const planned = await inSlices(planner.findingNext(some), this.#signal);
      if (!planned) {
        open = open.slice(some.length);
        continue;
      }
      const { arms } = await this.#renders.instrumented(this.#scenarioOf(planned));
      for (const arm of arms) this.#reached.add(arm);
      if (planned.goals.length === 1) this.#charge(planned.goals);
      else if (!planned.goals.some(({ group }) => this.#reached.has(group))) most = planned.goals.length >> 1;
    }
  }

  #scenarioOf({ inputs }: Case): Scenario {
    const scenario = toScenario(inputs, this.#defaults);
    this.onPlanned?.(scenario);
    return scenario;
  }

  #charge(goals: readonly Goal[]): void {
    for (const goal of goals) this.#spent.add(goal);
    for (const group of new Set(goals.map(({ group }) => group)))
      this.#tries.set(group, (this.#tries.get(group) ?? 0) + 1);
  }

  #isOpen(goal: Goal): boolean {
    if (this.#spent.has(goal) || this.#validated.has(goal.group)) return false;
    return goal.group === undefined || (this.#tries.get(goal.group) ?? 0) < TRIES;
  }
}

/** What holds of the inputs wherever a setting's value is changed at all. */
function changed(setting: Setting, base: Inputs): Formula[] {
  if (setting.path[0] !== "values") return conditionsOf(setting);
  const path = inputOf(setting);
  return [apply("ne", input(path), constant(getAt(base, path)))];
}

/** What holds of the inputs wherever a setting is made. */
function conditionsOf(setting: Setting): Formula[] {
  const is = (path: readonly (string | number)[], value: unknown): Formula =>
    apply("eq", input(path), constant(value));
  const { path, value } = setting;
  switch (path[0]) {
    case "values":
      return [is(inputOf(setting), value)];
    case "release":
      return [is(["Release", "Name"], value)];
    case "namespace":
      return [is(["Release", "Namespace"], value)];
    case "isUpgrade":
      return [is(["Release", "IsUpgrade"], value)];
    case "kubeVersion":
      return [is(["Capabilities", "KubeVersion", "Version"], `v${value}`)];
    default:
      return (value as string[]).map((version) => is(["Capabilities", "APIVersions", version], true));
  }
}
