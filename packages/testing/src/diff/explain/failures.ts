import { inputOf, type Setting } from "../../check/written/changes.js";
import { getAt } from "../../data.js";
import { readFailure } from "../../helm/failure.js";
import type { Scenario } from "../../helm/scenario.js";
import { shown } from "../../validate/problems.js";
import { type Flaw, flawsBeyond, type Resource, titleOf, type View } from "../charts/view.js";
import { type Change, general } from "../compare/changes.js";
import { formatSteps } from "../compare/fields.js";
import type { Comparison, Outcome } from "../comparison.js";
import type { Age, Version } from "../report.js";
import { NOWHERE } from "./findings.js";
import { linesAt, refusalOf } from "./lines.js";
import { reasonOf, valueName, withValues } from "./messages.js";

type Failure = NonNullable<View["failure"]>;

/** Looks into the scenarios that one chart fails on. A method that searches gives the settings that are to blame. */
export class FailureExplainer {
  readonly #comparison: Comparison;

  constructor(comparison: Comparison) {
    this.#comparison = comparison;
  }

  /** The new chart fails. `isOwn` says that a person gave the values. */
  async refusal({ scenario, old }: Outcome, failure: Failure, isOwn: boolean): Promise<Setting[]> {
    const comparison = this.#comparison;
    const { needed, version } = await this.#cause("new", failure, scenario, !old.failure);
    const smallest = await comparison.outcome(comparison.scenarioOf(needed));
    if (!smallest.new.failure || smallest.old.failure || !(isOwn || (await this.#worked(smallest, needed))))
      return needed;

    const { cause, message } = smallest.new.failure;
    const reason = reasonOf(message);
    const names = needed.map(({ path }) => valueName(path));
    comparison.findings.add(
      cause === "schema"
        ? [`rejected ${names}`]
        : [
            JSON.stringify([
              failure.key,
              version.site?.generated,
              cause === "refused" && general(reason).slice(0, 40),
            ]),
          ],
      {
        code: cause === "schema" ? "VALUES_REJECTED" : "VALUES_REFUSED",
        message: `the new ${cause === "schema" ? "schema rejects" : cause === "refused" ? "chart refuses" : "chart fails on"} ${needed.length > 0 ? "these values" : "the defaults"}: ${reason}`,
        scenario: smallest.scenario,
      },
      { key: "", resource: undefined, field: undefined, old: NOWHERE, new: version },
    );
    return needed;
  }

  /** The old chart fails. */
  async mendedFailure({ scenario }: Outcome, failure: Failure): Promise<Setting[]> {
    const comparison = this.#comparison;
    const { needed, version } = await this.#cause("old", failure, scenario, true);
    const smallest = await comparison.outcome(comparison.scenarioOf(needed));
    if (!smallest.old.failure || smallest.new.failure || !this.#arePlausible(needed, "new")) return needed;
    const { template, generated } = version.site ?? {};
    const place = generated ? ` in ${template}:${generated.line}` : "";
    const outcome =
      failure.cause === "schema" ? "only the old chart's schema objects" : `the old chart failed${place}`;
    const message = `${withValues(smallest.scenario, comparison.base)}, ${outcome}: ${reasonOf(smallest.old.failure.message)}`;
    comparison.findings.remark(failure.key, { code: "MENDED", message });
    return needed;
  }

  /** The old chart gives a resource with a flaw that the new one does not have. */
  async mendedFlaw({ scenario }: Outcome, resource: Resource, flaw: Flaw): Promise<Setting[]> {
    const comparison = this.#comparison;
    const side = comparison.sides.old;
    const find = async (each: Scenario): Promise<Resource | undefined> =>
      (await side.view(each)).resources.find(({ flaws }) => flaws.some(({ key }) => key === flaw.key));
    const site = await side.prepared.tracer.ofProblem(resource.document, flaw.problem, scenario);
    const { message } = flaw.problem;
    const place = {
      template: resource.template,
      lines: linesAt(side, site),
      uses: side.plausibility.usesNear(flaw),
      message,
      isStop: false,
    };
    const needed = await comparison.smallest(scenario, "old", place, async (each) => !!(await find(each)));
    const smallest = comparison.scenarioOf(needed);
    const found = await find(smallest);
    const own = found?.flaws.find(({ key }) => key === flaw.key);
    if (found && own && this.#arePlausible(needed, "old")) {
      const subject = `${titleOf(found)} ${formatSteps(own.path)}`.trim();
      comparison.findings.remark(flaw.key, {
        code: "MENDED",
        message: `${withValues(smallest, comparison.base)}, the old chart gave an invalid ${subject}: ${own.problem.message}`,
      });
    }
    return needed;
  }

  /** The old chart prints something that nobody meant, under values that a person gave. */
  mendedMisprint({ scenario }: Outcome, { key, resource, steps, old }: Change): void {
    const { findings, base } = this.#comparison;
    const place = `${titleOf(resource)} ${formatSteps(steps)}`.trim();
    const message = `${withValues(scenario, base)}, the old chart printed ${shown(old)} in ${place}`;
    findings.remark(key, { code: "MENDED", message });
  }

  /** With `isAlone`, the other chart must go on rendering. */
  async #cause(
    age: Age,
    failure: Failure,
    scenario: Scenario,
    isAlone: boolean,
  ): Promise<{ needed: Setting[]; version: Version }> {
    const { sides } = this.#comparison;
    const { message, cause, key } = failure;
    const version = await refusalOf(sides[age], message, scenario);
    const template = readFailure(message).frames.at(-1)?.template;
    const place = {
      template,
      lines: linesAt(sides[age], version.site),
      uses: [],
      message,
      isStop: cause !== "yaml",
    };
    const shows = async (each: Scenario): Promise<boolean> =>
      (await sides[age].view(each)).failure?.key === key &&
      !(isAlone && (await sides[age === "old" ? "new" : "old"].view(each)).failure);
    return { version, needed: await this.#comparison.smallest(scenario, age, place, shows) };
  }

  /** Whether someone could have installed the old chart with these settings, and meant something by them. */
  async #worked({ scenario, old }: Outcome, needed: readonly Setting[]): Promise<boolean> {
    const comparison = this.#comparison;
    const { plausibility, prepared } = comparison.sides.old;
    if (needed.some((each) => plausibility.isFarFetched(each))) return false;
    for (const setting of comparison.namedOnlyBy("new", needed)) {
      const isDeclared = getAt(prepared.reading.defaults, setting.path.slice(1)) !== undefined;
      const isPrinted = prepared.space.targets.usesOf(inputOf(setting)).some(({ field }) => field);
      if (!isDeclared && (!isPrinted || (await comparison.isIdle("old", scenario, setting)))) return false;
    }
    const madeUp = needed.filter((each) => plausibility.isSample(each) || plausibility.empties(each));
    return (
      madeUp.length === 0 || flawsBeyond(old, await comparison.sides.old.view(prepared.base)).length === 0
    );
  }

  /** That made-up or missing values once broke a chart is of no interest. */
  #arePlausible(needed: readonly Setting[], age: Age): boolean {
    const { plausibility } = this.#comparison.sides[age];
    return !needed.some((each) => plausibility.misfits(each) || plausibility.empties(each));
  }
}
