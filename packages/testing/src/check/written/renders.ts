import type { ChartFiles } from "@helmgen/chart";
import type { Sources } from "@helmgen/template/internal";
import { remember } from "../../data.js";
import { LONGEST_RELEASE } from "../../explore/long-release.js";
import { type Failure, readFailure } from "../../helm/failure.js";
import type { Scenario } from "../../helm/scenario.js";
import type { Session } from "../../helm/session.js";
import { type Rendered, readOutput } from "../../read/output.js";
import type { Parsed } from "../../read/yaml.js";
import type { LoadedChart } from "../../subject/chart.js";
import type { SchemaProblem } from "../../validate/problems.js";
import { instrumented, LOG_FILE, takenArms } from "../../written/instrument.js";
import { withoutSlowCalls } from "../../written/stand-ins.js";
import type { Examiner } from "../examiner.js";

/** Something wrong in one render. Those of one `key` are the same, whichever values show them. */
export interface Symptom {
  readonly key: string;
  readonly problem: SchemaProblem;
  /** None if Helm failed. */
  readonly document: Rendered | undefined;
}

/** What one render shows. */
export interface Render {
  /** None if Helm failed. */
  readonly documents: readonly Rendered[];
  readonly symptoms: readonly Symptom[];
  /** The numbers of the arms that Helm took. */
  readonly arms: readonly number[];
  readonly failure:
    | { readonly key: string; readonly cause: Failure["cause"]; readonly message: string }
    | undefined;
}

/** Renders a hand-written chart, each scenario once, and validates what comes out. */
export class Renders {
  onRender: ((scenario: Scenario) => void) | undefined;
  readonly #session: Session;
  readonly #examiner: Examiner;
  readonly #folders: Readonly<Record<"real" | "quick" | "instrumented", string>>;
  readonly #renders = new Map<string, Promise<Render>>();
  readonly #announced = new Set<string>();
  readonly #parsed = new Map<string, Parsed[]>();

  constructor(session: Session, examiner: Examiner, { files }: LoadedChart, sources: Sources) {
    this.#session = session;
    this.#examiner = examiner;
    const own: ChartFiles = new Map(files);
    const [real, quick] = [session.copy(own), withoutSlowCalls(own)];
    this.#folders = {
      real,
      quick: quick === own ? real : session.copy(quick),
      instrumented: session.copy(
        withoutSlowCalls(new Map<string, string | Uint8Array>([...files, ...instrumented(sources)])),
      ),
    };
  }

  /** What the chart itself renders. Faults are judged on this alone. */
  real(scenario: Scenario): Promise<Render> {
    return this.#render(this.#folders.real, scenario);
  }

  /** The same, with stand-ins for keys and certificates. It serves to look for a fault's cause. */
  quick(scenario: Scenario): Promise<Render> {
    return this.#render(this.#folders.quick, scenario);
  }

  /** As `instrumented`. Where an action fails, a copy without the additions says why. */
  async withArms(scenario: Scenario): Promise<Render> {
    const render = await this.instrumented(scenario);
    const isAlike = !render.failure || render.failure.cause === "yaml" || render.failure.cause === "schema";
    return !isAlike ? { ...(await this.quick(scenario)), arms: render.arms } : render;
  }

  /** What the copy renders that tells its arms. If it fails, its message may name our additions. */
  instrumented(scenario: Scenario): Promise<Render> {
    return this.#render(this.#folders.instrumented, scenario);
  }

  #render(folder: string, scenario: Scenario): Promise<Render> {
    const name = JSON.stringify(scenario);
    if (!this.#announced.has(name)) this.onRender?.(scenario);
    this.#announced.add(name);
    return remember(this.#renders, folder + name, async () => {
      // With this flag, Helm prints its output even if that does not parse.
      const { output, error = "" } = await this.#session.template(folder, scenario, ["--debug"]);
      const message = takenArms(
        error.replace(/\n(?:\S+\.go:\d+: |\S*level=DEBUG|Use --debug).*/s, ""),
      ).rest.trim();
      const { arms } = takenArms(error + output);
      const { cause, frames } = readFailure(message);
      const all = readOutput(output, this.#parsed).filter(({ template }) => template !== LOG_FILE);
      if (!error)
        return { arms, documents: all, failure: undefined, symptoms: this.#symptoms(all, scenario) };

      // Each Helm lists what a schema rejects in an order of its own.
      const place =
        cause === "schema" ? message.match(/^\s*- .*/gm)?.sort()[0] : [frames[0]?.template, frames[0]?.line];
      const key = JSON.stringify([cause, place]);
      const code = cause === "yaml" ? "INVALID_YAML" : "HELM_FAILED";
      const isFault = cause !== "refused" && cause !== "schema";
      const symptoms = isFault ? [{ key, problem: { code, message, path: [] }, document: undefined }] : [];
      return { arms, documents: [], failure: { key, cause, message }, symptoms };
    });
  }

  #symptoms(documents: readonly Rendered[], scenario: Scenario): Symptom[] {
    return this.#examiner.examine(documents, scenario).map(({ document, problem }) => {
      const { code, rule, path, missing } = problem;
      const steps = path.filter((step) => typeof step === "string");
      // A name that grows too long does so in many fields of a file.
      const isOfRelease =
        /^INVALID_(?:NAME|LABEL|FIELD)$/.test(code) && problem.message.includes(LONGEST_RELEASE.slice(0, 20));
      const kind = isOfRelease ? ["release"] : [code, rule, steps, missing];
      return { key: JSON.stringify([document.template, ...kind]), problem, document };
    });
  }
}
