import type { Fields } from "../data.js";
import type { InputSpace } from "../explore/input-space.js";
import { coalesce, type Inputs, toScenario } from "../explore/inputs.js";
import { longReleaseGoals } from "../explore/long-release.js";
import { type Case, type Goal, Planner } from "../explore/planner.js";
import { Solver, type UnsolvedReason } from "../explore/solver.js";
import { variations } from "../explore/variations.js";
import { inSlices, type Work } from "../explore/work.js";
import { renderArguments, type Scenario } from "../helm/scenario.js";
import type { ChartAnalysis } from "./analysis.js";
import { Coverage } from "./coverage.js";
import type { HandWritten } from "./hand-written.js";
import type { Finding, Observation, Observer } from "./observer.js";
import { bySite, givenValuesOutcome } from "./outcomes.js";
import type { CheckReport, Fault } from "./report.js";
import { shrink } from "./shrink.js";

interface Tools {
  readonly observer: Observer;
  readonly handWritten: HandWritten | undefined;
  readonly signal: AbortSignal;
}

/** Renders a chart every way, and gathers what goes wrong. */
export class Exploration {
  readonly #space: InputSpace;
  readonly #observer: Observer;
  readonly #handWritten: HandWritten | undefined;
  readonly #defaults: Inputs;
  readonly #signal: AbortSignal;
  readonly #planner: Planner;
  readonly #coverage: Coverage;
  readonly #longRelease: readonly Goal[];
  /** For each fault, the scenarios that show it. */
  readonly #scenariosByFault = new Map<string, Scenario[]>();

  constructor(
    analysis: ChartAnalysis,
    space: InputSpace,
    defaults: Inputs,
    { observer, handWritten, signal }: Tools,
  ) {
    this.#handWritten = handWritten;
    this.#signal = signal;
    this.#space = space;
    this.#observer = observer;
    this.#defaults = defaults;
    const solver = new Solver(
      space,
      analysis.stops.map(({ conditions }) => conditions),
    );
    this.#planner = new Planner(space, solver, space.completed(defaults));
    this.#coverage = new Coverage(analysis);
    this.#longRelease = longReleaseGoals(analysis.uses);
  }

  async run(
    own: readonly (readonly [string, Fields])[],
  ): Promise<Pick<CheckReport, "faults" | "warnings" | "branches">> {
    const base = toScenario(this.#planner.base, this.#defaults);
    const given = [
      { name: "the default values", scenario: base },
      ...own.map(([name, values]) => ({ name, scenario: { kubeVersion: base.kubeVersion, values } })),
    ];
    const [observations] = await Promise.all([
      Promise.all(given.map(({ scenario }) => this.#render(scenario, []))),
      inSlices(variations(this.#space), this.#signal).then((varied) =>
        this.#renderGoals(
          [...this.#coverage.goals, ...(this.#handWritten?.goals ?? []), ...varied, ...this.#longRelease],
          base,
        ),
      ),
    ]);

    const faults = await Promise.all(
      [...this.#scenariosByFault].map(([key, scenarios]) => this.#fault(key, scenarios)),
    );
    const outcome = givenValuesOutcome(
      given.map((each, index) => ({ ...each, failure: observations[index]?.failure })),
    );
    const whyUnsolved = (goal: Goal): UnsolvedReason | undefined => this.#planner.whyUnsolved(goal);
    return {
      faults: [...faults, ...outcome.faults].sort(bySite),
      warnings: outcome.warnings,
      branches: [
        ...this.#coverage.report(whyUnsolved, this.#handWritten),
        ...(this.#handWritten?.report(whyUnsolved) ?? []),
      ],
    };
  }

  async #renderGoals(goals: readonly Goal[], base: Scenario): Promise<void> {
    const attempts: Promise<void>[] = [];
    // Helm gets started on each case while the next is planned.
    for (const cases = this.#planner.planning(goals); ; ) {
      const planned = await inSlices(untilCase(cases), this.#signal);
      if (!planned) break;
      const attempt = this.#attempt(planned, base);
      // It is awaited below, unless a signal ends the planning first.
      attempt.catch(() => undefined);
      attempts.push(attempt);
    }
    await Promise.all(attempts);
  }

  /** A render that fails shows nothing of its other goals, so those are tried again, in halves. */
  async #attempt({ inputs, goals }: Case, base: Scenario): Promise<void> {
    const { failure } = await this.#render(toScenario(inputs, this.#defaults), goals);
    if (
      !failure ||
      goals.length === 1 ||
      failure.message === (await this.#observer.observe(base)).failure?.message
    )
      return;
    const half = goals.length >> 1;
    await Promise.all([goals.slice(0, half), goals.slice(half)].map((some) => this.#renderGoals(some, base)));
  }

  async #render(scenario: Scenario, goals: readonly Goal[]): Promise<Observation> {
    const [observation] = await Promise.all([
      this.#observer.observe(scenario),
      this.#handWritten?.record(scenario),
    ]);
    this.#coverage.record(observation, goals);
    for (const { key } of observation.findings)
      this.#scenariosByFault.set(key, [...(this.#scenariosByFault.get(key) ?? []), scenario]);
    return observation;
  }

  async #fault(key: string, scenarios: readonly Scenario[]): Promise<Fault> {
    const find = async (scenario: Scenario): Promise<Finding | undefined> =>
      (await this.#observer.observe(scenario)).findings.find((finding) => finding.key === key);
    const isValid = ({ values }: Scenario): boolean =>
      this.#space.accepts({ ...this.#defaults, Values: coalesce(values, this.#defaults.Values) as Fields });
    // Renders end in any order, and the report must not depend on that.
    const [shortest] = scenarios
      .map((each) => JSON.stringify(each))
      .sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
    const scenario = await shrink<Scenario>(
      JSON.parse(shortest as string),
      async (each) => isValid(each) && Boolean(await find(each)),
    );
    const { key: _, ...finding } = (await find(scenario)) as Finding;
    return { ...finding, scenario, args: renderArguments(scenario) };
  }
}

function* untilCase(cases: Iterator<Case | undefined, void>): Work<Case | undefined> {
  for (let step = cases.next(); !step.done; step = cases.next()) {
    if (step.value) return step.value;
    yield;
  }
  return undefined;
}
