import type { Setting } from "../../check/written/changes.js";
import { coalesce } from "../../explore/inputs.js";
import type { Scenario } from "../../helm/scenario.js";
import { AGES } from "../both.js";
import type { Change } from "../compare/changes.js";
import type { Comparison, Outcome } from "../comparison.js";
import { ChangeExplainer } from "./changes.js";
import { FailureExplainer } from "./failures.js";
import { reasonOf } from "./messages.js";
import { flawsOnlyIn, isInvalidInBoth, mayHaveStrayed, mendedFlaws, mends } from "./validity.js";

/** How often a scenario is compared again, each time without one more cause of a failure. */
const RETRIES = 8;

/**
 * Compares the charts under one scenario after another.
 *
 * A scenario sets hundreds of values, and one that makes a chart fail hides all that the others do. So once the cause is
 * found and reported, the scenario is compared again without it.
 */
export class ScenarioExplainer {
  /** The scenarios that both charts have rendered. */
  readonly rendered: Scenario[] = [];
  readonly changes: ChangeExplainer;
  readonly #comparison: Comparison;
  readonly #failures: FailureExplainer;
  readonly #done = new Set<string>();
  /** The causes of the flaws that the new chart has mended. */
  readonly #flaws = new Map<string, Setting[]>();

  constructor(comparison: Comparison) {
    this.#comparison = comparison;
    this.changes = new ChangeExplainer(comparison);
    this.#failures = new FailureExplainer(comparison);
  }

  /** `isOwn` says that a person gave the values. */
  async compare(scenario: Scenario, isOwn = false, retries = RETRIES): Promise<void> {
    const comparison = this.#comparison;
    const name = JSON.stringify(scenario);
    if (this.#done.has(name)) return;
    this.#done.add(name);
    const outcome = await comparison.outcome(scenario, "withArms");
    const isRendered = !outcome.old.failure && !outcome.new.failure;
    for (const age of AGES.filter((each) => isRendered || outcome[each].failure))
      for (const arm of outcome[age].arms) comparison.sides[age].compared.add(arm);
    if (isRendered) this.rendered.push(scenario);

    const next = await (isRendered ? this.#rendered(outcome, isOwn) : this.#failed(outcome, isOwn));
    if (next && retries > 0) await this.compare(next, isOwn, retries - 1);
  }

  /** Each of these two gives the scenario to try next, if this one has hidden something. */
  async #failed(outcome: Outcome, isOwn: boolean): Promise<Scenario | undefined> {
    const { scenario, old, new: fresh } = outcome;
    if (old.failure && fresh.failure) {
      const isAlike =
        old.failure.key === fresh.failure.key ||
        reasonOf(old.failure.message) === reasonOf(fresh.failure.message);
      if (!isAlike) await this.#failures.refusal(outcome, fresh.failure, isOwn);
      return undefined;
    }
    const needed = fresh.failure
      ? await this.#failures.refusal(outcome, fresh.failure, isOwn)
      : old.failure && (await this.#failures.mendedFailure(outcome, old.failure));
    const [failing, working] = fresh.failure ? (["new", "old"] as const) : (["old", "new"] as const);
    const { sides } = this.#comparison;
    const insisted = this.#comparison.settingsOf(sides[working].least).map(({ path }) => `${path}`);
    const causes = needed?.filter(({ path }) => !insisted.includes(`${path}`)) ?? [];
    // With nothing to take away, the chart lacks a value that it insists on.
    if (causes.length === 0)
      return {
        ...scenario,
        values: coalesce(scenario.values, sides[failing].least.values) as Scenario["values"],
      };
    return this.#without(scenario, causes);
  }

  async #rendered(outcome: Outcome, isOwn: boolean): Promise<Scenario | undefined> {
    const mended = new Set<Change>();
    if (isOwn || outcome.scenario === this.#comparison.base)
      for (const change of outcome.misprints) this.#failures.mendedMisprint(outcome, change);
    const causes: Setting[] = [];
    for (const pair of new Set(outcome.changes.map((change) => change.pair))) {
      const own = outcome.changes.filter((change) => change.pair === pair);
      for (const flaw of mendedFlaws(pair)) {
        const near = own.filter((change) => mends(flaw, change));
        if (!pair.old || (near.length === 0 && !own.some((change) => mayHaveStrayed(flaw, change)))) continue;
        const needed =
          this.#flaws.get(flaw.key) ?? (await this.#failures.mendedFlaw(outcome, pair.old, flaw));
        this.#flaws.set(flaw.key, needed);
        // A resource that was always invalid, or valid for older clusters, is still compared in all else.
        const isWhole =
          needed.length > 0 && flaw.problem.code !== "REMOVED_API" && flawsOnlyIn("new", pair).length === 0;
        for (const change of isWhole ? own : near) mended.add(change);
        if (isWhole && own.length > near.length) causes.push(...needed);
      }
    }
    await this.changes.explain(
      outcome,
      outcome.changes.filter((change) => !mended.has(change) && !isInvalidInBoth(change)),
      isOwn,
    );
    return causes.length > 0 ? this.#without(outcome.scenario, causes) : undefined;
  }

  /** It is enough to take one cause away, and the deepest takes the least with it. */
  #without(scenario: Scenario, causes: readonly Setting[]): Scenario {
    const isSwitch = ({ value }: Setting): number => Number(value === true);
    const [cause] = causes.toSorted((a, b) => isSwitch(a) - isSwitch(b) || b.path.length - a.path.length) as [
      Setting,
    ];
    const others = this.#comparison.settingsOf(scenario).filter(({ path }) => `${path}` !== `${cause.path}`);
    return this.#comparison.scenarioOf(others);
  }
}
