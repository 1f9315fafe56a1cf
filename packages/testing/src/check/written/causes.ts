import { remember } from "../../data.js";
import { readFailure } from "../../helm/failure.js";
import type { Scenario } from "../../helm/scenario.js";
import { titleOf } from "../../render.js";
import type { Site } from "../../trace/source-map.js";
import type { TextTracer } from "../../trace/text-tracer.js";
import type { Reading } from "../../written/read-chart.js";
import { fewest, type Setting, scenarioOf, settingsOf } from "./changes.js";
import type { Plausibility } from "./plausibility.js";
import type { Renders, Symptom } from "./renders.js";
import type { Forecast, Place } from "./suspects.js";

/** What finding a cause takes. */
export interface Tools {
  readonly reading: Reading;
  readonly renders: Renders;
  readonly tracer: TextTracer;
  readonly plausibility: Plausibility;
  readonly forecast: Forecast;
}

/** Finds the settings that a symptom takes. The forecast says which to try, and Helm whether they show it. */
export class Causes {
  /** What every scenario starts from. */
  base: Scenario;
  readonly #tools: Tools;
  readonly #causes = new Map<string, Promise<Setting[]>>();
  /** Where each symptom was last looked into. */
  readonly #places = new Map<string, { readonly place: Place; readonly scenario: Scenario }>();
  readonly #sites = new Map<string, Promise<Site | undefined>>();
  readonly #found: Setting[][] = [];

  constructor(tools: Tools, base: Scenario) {
    this.#tools = tools;
    this.base = base;
  }

  settingsOf(scenario: Scenario): Setting[] {
    return settingsOf(scenario, this.base, this.#tools.reading.defaults);
  }

  /** The same settings in any order are one scenario, which is rendered once. */
  scenarioOf(settings: readonly Setting[]): Scenario {
    const sorted = settings.toSorted((a, b) => (a.path.join() < b.path.join() ? -1 : 1));
    return scenarioOf(sorted, this.base);
  }

  /** Whether Helm shows a symptom with these settings. Those that do not lead to its line need no render. */
  async shows(key: string, settings: readonly Setting[]): Promise<boolean> {
    const [known, scenario] = [this.#places.get(key), this.scenarioOf(settings)];
    if (known && this.#tools.forecast.rulesOut(known.place, known.scenario, scenario)) return false;
    const { symptoms, failure } = await this.#tools.renders.quick(scenario);
    return failure?.key === key || symptoms.some((each) => each.key === key);
  }

  /** A few settings of `scenario` that show a symptom, or else one that it takes and for which `isToBlame` holds. */
  of(symptom: Symptom, scenario: Scenario, isToBlame: (setting: Setting) => boolean): Promise<Setting[]> {
    return remember(this.#causes, symptom.key + JSON.stringify(scenario), async () => {
      const shows = (some: readonly Setting[]): Promise<boolean> => this.shows(symptom.key, some);
      this.#places.delete(symptom.key);
      const settings = this.settingsOf(scenario);
      // One cause often has many symptoms, and what it renders is known.
      const names = new Set(settings.map((setting) => JSON.stringify(setting)));
      if (await shows([])) return [];
      const place = await this.#placeOf(symptom, scenario);
      this.#places.set(symptom.key, { place, scenario });
      for (const earlier of this.#found)
        if (earlier.every((setting) => names.has(JSON.stringify(setting))) && (await shows(earlier)))
          return earlier.length > 1 ? this.smallest(symptom.key, earlier) : earlier;

      const { leading, others } = this.#tools.forecast.suspects(place, settings, this.base);
      const needed = await fewest(others, (some) => shows([...leading, ...some]), isToBlame);
      if (needed.some(isToBlame)) return needed.filter(isToBlame);
      this.#found.push([...leading, ...needed]);
      return [...leading, ...needed];
    });
  }

  /** Without each setting that Helm shows the symptom without. */
  async smallest(key: string, settings: readonly Setting[]): Promise<Setting[]> {
    let kept = [...settings];
    for (const setting of settings) {
      const without = kept.filter((each) => each !== setting);
      if (await this.shows(key, without)) kept = without;
    }
    return kept;
  }

  /** The line of a symptom. The same words about the same field are about the same line, whatever else is set. */
  siteOf({ key, document, problem }: Symptom, scenario: Scenario): Promise<Site | undefined> {
    const { tracer } = this.#tools;
    if (!document) return tracer.ofError(problem.message, scenario);
    const name = JSON.stringify([key, titleOf(document.data), problem.path, problem.message]);
    return remember(this.#sites, name, () => tracer.ofProblem(document, problem, scenario));
  }

  async #placeOf(symptom: Symptom, scenario: Scenario): Promise<Place> {
    const { reading, plausibility } = this.#tools;
    const { document, problem } = symptom;
    const { cause, frames } = readFailure(document ? "" : problem.message);
    const site = await this.siteOf(symptom, scenario);
    return {
      template: document?.template ?? frames.at(-1)?.template,
      lines: [site, site?.caller].flatMap((each) =>
        each?.generated ? reading.lineAt(each.template, each.generated.line) : [],
      ),
      field: problem.path,
      uses: document ? plausibility.usesNear(symptom) : [],
      message: problem.message,
      isStop: !document && cause !== "yaml",
    };
  }
}
