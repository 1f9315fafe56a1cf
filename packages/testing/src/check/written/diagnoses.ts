import { formatPath } from "@helmgen/core";
import { remember } from "../../data.js";
import { renderArguments, type Scenario } from "../../helm/scenario.js";
import { titleOf } from "../../render.js";
import type { Fault } from "../report.js";
import { Causes, type Tools } from "./causes.js";
import type { Setting } from "./changes.js";
import type { Render, Symptom } from "./renders.js";
import { isPartlySpeltOut, isSpeltOut } from "./spelt-out.js";

/** A symptom that made-up values were to blame for is looked into this often in all. */
const LOOKS = 2;

/** Looks into each symptom, and keeps those that are the chart's faults. */
export class Diagnoses {
  readonly causes: Causes;
  /** By the line that they are in. */
  readonly faults = new Map<string, Fault>();
  /** What is needed by a switch, and empty by default. */
  readonly needs = new Set<string>();
  readonly #tools: Tools;
  readonly #isAwkward: boolean;
  readonly #looks = new Map<string, number>();

  /** With `isAwkward`, a default that is taken away may cause a fault. */
  constructor(tools: Tools, base: Scenario, isAwkward: boolean) {
    this.causes = new Causes(tools, base);
    this.#tools = tools;
    this.#isAwkward = isAwkward;
  }

  /** Looks into the symptoms of a render. `isOwn` says that a person gave its values. */
  async note(render: Render, scenario: Scenario, isOwn: boolean): Promise<void> {
    const { causes } = this;
    const settings = causes.settingsOf(scenario);
    const likely = settings.filter((setting) => !this.isUnlikely(setting));
    for (const symptom of render.symptoms) {
      const looks = this.#looks.get(symptom.key) ?? 0;
      if (looks >= LOOKS) continue;
      const isSure = isOwn || isSpeltOut(symptom, settings);
      if (!isSure && !isPartlySpeltOut(symptom) && this.#tools.plausibility.isPartOfSample(symptom, settings))
        continue;
      // One render without the unlikely settings clears all the symptoms that they cause.
      if (!isSure && symptom.document && likely.length < settings.length) {
        const { symptoms, failure } = await this.#tools.renders.quick(causes.scenarioOf(likely));
        if (!failure && !symptoms.some(({ key }) => key === symptom.key)) continue;
      }
      const needed = await causes.of(symptom, scenario, isSure ? () => false : this.isUnlikely);
      const isCleared = !isSure && needed.some(this.isUnlikely) && !isSpeltOut(symptom, needed);
      const isSettled = !isCleared && (await this.#judge(symptom.key, needed, isOwn));
      this.#looks.set(symptom.key, isSettled ? LOOKS : looks + 1);
    }
  }

  /** The settings that make a render fail as it did. Where one is unlikely, that alone. */
  async culprits({ failure }: Render, scenario: Scenario): Promise<Setting[]> {
    const problem = { code: "HELM_FAILED", message: failure?.message ?? "", path: [] };
    const symptom = { key: failure?.key ?? "", problem, document: undefined };
    return this.causes.of(symptom, scenario, this.isUnlikely);
  }

  /** Whether no installer is thought to make a setting. */
  readonly isUnlikely = (setting: Setting): boolean => {
    const { plausibility } = this.#tools;
    return plausibility.misfits(setting) || (!this.#isAwkward && plausibility.empties(setting));
  };

  /** Whether the symptom is now accounted for, as a fault or a warning. */
  async #judge(key: string, enough: readonly Setting[], isOwn: boolean): Promise<boolean> {
    const { plausibility, renders } = this.#tools;
    const symptomWith = async (
      settings: readonly Setting[],
      copy: "quick" | "real",
    ): Promise<Symptom | undefined> => {
      const { symptoms } = await renders[copy](this.causes.scenarioOf(settings));
      const symptom = symptoms.find((each) => each.key === key);
      if (!symptom || isOwn || isSpeltOut(symptom, settings)) return symptom;
      return settings.some(this.isUnlikely) || plausibility.liesInSample(symptom, settings)
        ? undefined
        : symptom;
    };
    if (!(await symptomWith(enough, "quick"))) return false;
    const needed = await this.causes.smallest(key, enough);
    const [symptom, scenario] = [await symptomWith(needed, "real"), this.causes.scenarioOf(needed)];
    if (!symptom || needed.some((setting) => plausibility.isAncient(setting))) return false;

    const { problem, document } = symptom;
    const site = await this.causes.siteOf(symptom, scenario);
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
