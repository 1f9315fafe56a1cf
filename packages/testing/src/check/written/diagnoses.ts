import { formatPath } from "@helmgen/core";
import { remember } from "../../data.js";
import { renderArguments, type Scenario } from "../../helm/scenario.js";
import { titleOf } from "../../render.js";
import type { TextTracer } from "../../trace/text-tracer.js";
import type { Reading } from "../../written/read-chart.js";
import { overlaps } from "../printed.js";
import type { Fault } from "../report.js";
import { fewest, type Setting, scenarioOf, settingsOf } from "./changes.js";
import { inputOf, type Plausibility } from "./plausibility.js";
import type { Render, Renders, Symptom } from "./renders.js";
import { isPartlySpeltOut, isSpeltOut } from "./spelt-out.js";
import { suspectsOf } from "./suspects.js";

/** A symptom that made-up values were to blame for is looked into this often in all. */
const LOOKS = 2;

/** The same settings in the same order are one scenario, which is rendered once. */
const byPath = (a: Setting, b: Setting): number => (a.path.join() < b.path.join() ? -1 : 1);

/** Finds the fewest settings that show each symptom, and keeps those that are the chart's faults. */
export class Diagnoses {
  /** What every scenario starts from. */
  base: Scenario;
  /** By the line that they are in. */
  readonly faults = new Map<string, Fault>();
  /** What is needed by a switch, and empty by default. */
  readonly needs = new Set<string>();
  readonly #reading: Reading;
  readonly #renders: Renders;
  readonly #tracer: TextTracer;
  readonly #plausibility: Plausibility;
  readonly #isAwkward: boolean;
  readonly #looks = new Map<string, number>();
  readonly #causes = new Map<string, Promise<Setting[]>>();
  readonly #found: Setting[][] = [];

  /** With `isAwkward`, a default that is taken away may cause a fault. */
  constructor(
    reading: Reading,
    renders: Renders,
    tracer: TextTracer,
    plausibility: Plausibility,
    base: Scenario,
    isAwkward: boolean,
  ) {
    this.base = base;
    this.#reading = reading;
    this.#renders = renders;
    this.#tracer = tracer;
    this.#plausibility = plausibility;
    this.#isAwkward = isAwkward;
  }

  /** Looks into the symptoms of a render. `isOwn` says that a person gave its values. */
  async note(render: Render, scenario: Scenario, isOwn: boolean): Promise<void> {
    const settings = this.#settings(scenario);
    for (const symptom of render.symptoms) {
      const looks = this.#looks.get(symptom.key) ?? 0;
      if (looks >= LOOKS) continue;
      const deservesLook = isOwn || isSpeltOut(symptom, settings) || isPartlySpeltOut(symptom);
      if (!deservesLook && this.#plausibility.isPartOfSample(symptom, settings)) continue;
      const needed = await this.#cause(symptom.key, symptom, scenario);
      this.#looks.set(symptom.key, (await this.#judge(symptom.key, needed, isOwn)) ? LOOKS : looks + 1);
    }
  }

  /** The fewest settings that make a render fail as it did. */
  culprits({ failure }: Render, scenario: Scenario): Promise<Setting[]> {
    const problem = { code: "HELM_FAILED", message: failure?.message ?? "", path: [] };
    return this.#cause(failure?.key ?? "", { key: "", problem, document: undefined }, scenario);
  }

  #settings(scenario: Scenario): Setting[] {
    return settingsOf(scenario, this.base, this.#reading.defaults);
  }

  #cause(key: string, symptom: Symptom, scenario: Scenario): Promise<Setting[]> {
    return remember(this.#causes, key + JSON.stringify(scenario), async () => {
      const shows = async (some: readonly Setting[]): Promise<boolean> => {
        const sorted = some.toSorted(byPath);
        const { symptoms, failure } = await this.#renders.real(scenarioOf(sorted, this.base));
        return failure?.key === key || symptoms.some((each) => each.key === key);
      };
      const settings = this.#settings(scenario);
      // One cause often has many symptoms, and what it renders is known.
      const names = new Set(settings.map((setting) => JSON.stringify(setting)));
      for (const earlier of [[], ...this.#found])
        if (earlier.every((setting) => names.has(JSON.stringify(setting))) && (await shows(earlier)))
          return fewest(earlier, shows);

      const rings = suspectsOf(this.#reading, symptom, this.#plausibility.usesNear(symptom));
      const distance = (setting: Setting): number => {
        if (setting.path[0] !== "values")
          return symptom.problem.message.includes(`${setting.value}`) ? -1 : 1.5;
        const ring = rings.findIndex((inputs) => inputs.some((input) => overlaps(input, inputOf(setting))));
        return ring < 0 ? rings.length : ring;
      };
      const ranked = settings.map((setting) => ({ setting, distance: distance(setting) }));
      const needed = await fewest(
        ranked.sort((a, b) => a.distance - b.distance).map(({ setting }) => setting),
        shows,
      );
      const sorted = needed.toSorted(byPath);
      this.#found.push(sorted);
      return sorted;
    });
  }

  /** Whether the symptom is now accounted for, as a fault or a warning. */
  async #judge(key: string, needed: readonly Setting[], isOwn: boolean): Promise<boolean> {
    const plausibility = this.#plausibility;
    const scenario = scenarioOf(needed, this.base);
    const symptom = (await this.#renders.real(scenario)).symptoms.find((each) => each.key === key);
    if (!symptom) return false;
    const isUnlikely = (setting: Setting): boolean =>
      plausibility.misfits(setting) || (!this.#isAwkward && plausibility.empties(setting));
    const isSure = isOwn || isSpeltOut(symptom, needed);
    if (!isSure && (needed.some(isUnlikely) || plausibility.liesInSample(symptom, needed))) return false;

    const { problem, document } = symptom;
    const site = document
      ? await this.#tracer.ofProblem(document, problem, scenario)
      : await this.#tracer.ofError(problem.message, scenario);
    const place = [site?.template, site?.generated?.line].filter(Boolean).join(":");
    const isEmptied = needed.some((setting) => plausibility.empties(setting));
    const unfilled =
      isEmptied || (isOwn && needed.length > 0) ? undefined : plausibility.unfilled(symptom, scenario);
    if (unfilled) {
      const value = unfilled.length > 0 ? formatPath(["values", ...unfilled]) : "a value";
      const when = needed.map(({ path }) => formatPath(path)).join(" and ");
      this.needs.add(`${place} needs ${value}${when && ` once ${when} is set`}`);
      return true;
    }
    const { code, message, rule, path } = problem;
    const fault: Fault = {
      code,
      message,
      site,
      resource: titleOf(document?.data) || undefined,
      field: formatPath(path) || undefined,
      scenario,
      args: renderArguments(scenario),
    };
    remember(this.faults, JSON.stringify([code, rule, site?.generated ? place : key]), () => fault);
    return true;
  }
}
