import { CRD } from "../../check/given.js";
import type { BranchReport } from "../../check/report.js";
import { branchReports } from "../../check/written/branches.js";
import { Diagnoses } from "../../check/written/diagnoses.js";
import { Plausibility } from "../../check/written/plausibility.js";
import { type Prepared, prepare } from "../../check/written/prepare.js";
import { Survey } from "../../check/written/survey.js";
import { Forecast } from "../../check/written/suspects.js";
import { remember } from "../../data.js";
import type { Goal } from "../../explore/planner.js";
import type { Scenario } from "../../helm/scenario.js";
import type { Session } from "../../helm/session.js";
import { readOutput } from "../../read/output.js";
import { type Parsed, readYaml } from "../../read/yaml.js";
import { type Site, textOf } from "../../trace/source-map.js";
import { Validator } from "../../validate/validator.js";
import { STAND_INS_FILE, standIns } from "../../written/stand-ins.js";
import type { Subject } from "./subject.js";
import { NOTES, NOTES_FILE, NOTES_SOURCE, type Resource, resourcesOf, type View, viewOf } from "./view.js";

/** A comparison needs to know why a render fails, to avoid that, but not what is wrong in one that does not. */
class FailuresOnly extends Diagnoses {
  override async note(): Promise<void> {}
}

/** Which of its copies a chart is rendered from. `Renders` explains them. */
export type Copy = "quick" | "withArms" | "instrumented";

/** One of the two charts: its search for values, and what it renders. */
export class Side {
  readonly subject: Subject;
  readonly prepared: Prepared;
  readonly plausibility: Plausibility;
  readonly forecast: Forecast;
  /** The resources in crds/ folders, which no values change. */
  readonly crds: readonly Resource[];
  /** The arms of the renders that were compared. */
  readonly compared = new Set<number>();
  readonly #session: Session;
  readonly #added: ReadonlyMap<string, Uint8Array>;
  readonly #diagnoses: Diagnoses;
  readonly #survey: Survey;
  readonly #folders = new Map<number, string>();
  readonly #parsed = new Map<string, Parsed[]>();

  constructor(subject: Subject, session: Session, kubeVersions: readonly string[]) {
    const { chart } = subject;
    this.subject = subject;
    this.#session = session;
    const validator = new Validator();
    this.crds = [...chart.files]
      .filter(([path]) => CRD.test(path) && /\.(?:ya?ml|json)$/.test(path))
      .flatMap(([template, content]) => {
        const text = textOf(content);
        return readYaml(text).flatMap((parsed) => resourcesOf({ ...parsed, template, text }));
      });
    for (const { field } of this.crds) validator.learn(field.value);

    const added = new Map([[STAND_INS_FILE, standIns(0)]]);
    if (chart.files.has(NOTES)) added.set(NOTES_FILE, Buffer.from(NOTES_SOURCE));
    this.#added = added;
    this.prepared = prepare(chart, session, validator, { kubeVersions, added });
    const { reading, defaults, space, renders, tracer, base } = this.prepared;
    const [plausibility, forecast] = [new Plausibility(reading, space), new Forecast(reading, defaults)];
    [this.plausibility, this.forecast] = [plausibility, forecast];
    this.#diagnoses = new FailuresOnly({ reading, renders, tracer, plausibility, forecast }, base, false);
    this.#survey = new Survey(reading, space, defaults, renders, this.#diagnoses, session.signal);
  }

  /** Once it is explored: the defaults, with whatever the chart insists on. */
  get least(): Scenario {
    return this.#diagnoses.causes.base;
  }

  /** Searches for the arms that the `known` scenarios do not take, and for `goals`. */
  async explore(
    known: readonly Scenario[],
    goals: readonly Goal[],
    onPlanned: (scenario: Scenario) => void,
  ): Promise<void> {
    const first = await this.#survey.given(this.prepared.base, true);
    await Promise.all(known.map((scenario) => this.#survey.given(scenario, true)));
    this.#survey.onPlanned = onPlanned;
    await this.#survey.run(first, goals);
  }

  /** A difference is always confirmed without the additions that tell which arms Helm takes. */
  async view(scenario: Scenario, copy: Copy = "quick"): Promise<View> {
    return viewOf(await this.prepared.renders[copy](scenario));
  }

  /** Renders once more, for the same release (0) or the next (1), in which random values and the revision differ. */
  async again(scenario: Scenario, round: 0 | 1): Promise<Resource[]> {
    const folder = remember(this.#folders, round, () =>
      this.#session.copy(
        new Map([...this.subject.chart.files, ...this.#added, [STAND_INS_FILE, standIns(round)]]),
      ),
    );
    const { output } = await this.#session.template(folder, scenario);
    return readOutput(output, this.#parsed).flatMap((document) => resourcesOf(document));
  }

  /** With the TypeScript that made the line, if the chart has any. */
  located(site: Site): Site {
    const { map } = this.subject;
    const own = map?.hasNodes(site.template) ? map.ofLine(site.template, site.generated?.line) : site;
    return site.caller ? { ...own, caller: this.located(site.caller) } : own;
  }

  branches(): BranchReport[] {
    const status = (arm: number): BranchReport["status"] => {
      if (this.compared.has(arm)) return "reached";
      const own = this.#survey.status(arm);
      return own === "reached" ? "missed" : own;
    };
    return branchReports(this.prepared.reading, status).map((branch) => ({
      ...branch,
      site: this.located(branch.site),
    }));
  }
}
