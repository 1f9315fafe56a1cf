import type { ChartFiles } from "@helmgen/chart";
import { formatPath } from "@helmgen/core";
import { childOf, getAt, remember } from "../data.js";
import { TestingError } from "../errors.js";
import { type Failure, readFailure } from "../helm/failure.js";
import type { Scenario } from "../helm/scenario.js";
import type { Outcome, Session } from "../helm/session.js";
import { type Rendered, readOutput } from "../read/output.js";
import type { Parsed } from "../read/yaml.js";
import { titleOf } from "../render.js";
import type { Tracer } from "../trace/tracer.js";
import type { SchemaProblem } from "../validate/problems.js";
import { type ChartAnalysis, PROBE } from "./analysis.js";
import type { Examiner, Found } from "./examiner.js";
import type { MadeUpValues } from "./made-up.js";
import type { Fault } from "./report.js";

/** A fault as one render shows it. Those of one `key` are the same fault. */
export interface Finding extends Omit<Fault, "scenario" | "args"> {
  readonly key: string;
}

/** What one render shows. */
export interface Observation {
  readonly findings: readonly Finding[];
  /** The indexes of the branches that Helm took. */
  readonly reached: readonly number[];
  readonly failure: { readonly cause: Failure["cause"]; readonly message: string } | undefined;
}

/** Renders scenarios, each once, and validates what comes out. */
export class Observer {
  /** For each default that leaves a needed field empty, the template, the value and the field. */
  readonly unfilled = new Set<string>();
  onRender: ((scenario: Scenario) => void) | undefined;
  readonly #session: Session;
  readonly #tracer: Tracer;
  readonly #examiner: Examiner;
  readonly #madeUp: MadeUpValues;
  readonly #probes: ChartAnalysis["probes"];
  readonly #probed: string;
  #plain: string | undefined;
  readonly #observations = new Map<string, Promise<Observation>>();
  readonly #parsed = new Map<string, Parsed[]>();

  constructor(
    session: Session,
    tracer: Tracer,
    examiner: Examiner,
    madeUp: MadeUpValues,
    probes: ChartAnalysis["probes"],
  ) {
    this.#session = session;
    this.#tracer = tracer;
    this.#examiner = examiner;
    this.#madeUp = madeUp;
    this.#probes = probes;
    const files: ChartFiles = new Map(tracer.map.files);
    for (const { file, source } of probes.values()) files.set(file, source);
    this.#probed = session.copy(files);
  }

  observe(scenario: Scenario): Promise<Observation> {
    return remember(this.#observations, JSON.stringify(scenario), async () => {
      this.onRender?.(scenario);
      const { output, error } = await this.#render(scenario);
      if (error !== undefined) return this.#failed(error, scenario);
      const all = readOutput(output, this.#parsed);
      const documents = all.filter(({ template }) => !template.endsWith(PROBE));
      const reached = all
        .filter((document) => !documents.includes(document))
        .flatMap((probe) => this.#taken(probe));
      return { findings: await this.#findings(documents, scenario), reached, failure: undefined };
    });
  }

  /** The probe works out what the chart does, so it may be the first to meet a fault of the chart's. */
  async #render(scenario: Scenario): Promise<Outcome> {
    const outcome = await this.#session.template(this.#probed, scenario);
    if (!outcome.error?.includes(PROBE)) return outcome;
    this.#plain ??= this.#session.copy(this.#tracer.map.files);
    return this.#session.template(this.#plain, scenario);
  }

  #taken({ template, data }: Rendered): number[] {
    const first = this.#probes.get(template.slice(0, -PROBE.length))?.first ?? Number.NaN;
    return (String(childOf(data, "branches")).match(/\d+/g) ?? []).map((index) => first + Number(index));
  }

  async #failed(message: string, scenario: Scenario): Promise<Observation> {
    const { cause } = readFailure(message);
    if (message.includes("missing in charts/ directory")) {
      const fix =
        'Build the chart, run "helm dependency update" on its folder, and check it with that folder.';
      throw new TestingError("HELM_FAILED", `Helm failed: ${message}\n${fix}`);
    }
    const failure = { cause, message };
    if (cause === "refused" || cause === "schema") return { findings: [], reached: [], failure };
    const site = await this.#tracer.ofError(message, scenario);
    const code = cause === "yaml" ? "INVALID_YAML" : "HELM_FAILED";
    return {
      findings: [finding({ code, message, site, resource: undefined, field: undefined })],
      reached: [],
      failure,
    };
  }

  async #findings(documents: readonly Rendered[], scenario: Scenario): Promise<Finding[]> {
    const found = await this.#withoutMadeUp(this.#examiner.examine(documents, scenario), scenario);
    if (found.length === 0) return [];
    const marked = this.#examiner.examine(await this.#tracer.marked(scenario), scenario);
    const findings = found.map(async ({ id, document, problem }) => {
      const counterpart = marked.find((other) => other.id === id);
      const { code, message, path, rule } = problem;
      const site = counterpart
        ? await this.#tracer.ofProblem(counterpart.document, counterpart.problem, scenario)
        : this.#tracer.map.ofLine(document.template, undefined);
      return finding(
        {
          code,
          message,
          site,
          resource: titleOf(document.data) || undefined,
          field: formatPath(path) || undefined,
        },
        rule,
      );
    });
    return Promise.all(findings);
  }

  /** A problem that made-up values have a part in counts only if it is still there once they are taken back. */
  async #withoutMadeUp(found: readonly Found[], scenario: Scenario): Promise<Found[]> {
    const judged = found
      .filter((each) => !this.#isUnfilled(each, scenario))
      .map((each) => ({ ...each, suspects: this.#madeUp.in(each.problem.involves ?? [], scenario) }))
      // Where the faulty value is itself made up, no render is needed to tell.
      .filter(({ problem, suspects }) => !suspects.some(({ value }) => isSample(value, problem)));
    const changes = judged.flatMap(({ suspects }) => suspects);
    if (changes.length === 0) return judged;

    const plain = this.#madeUp.without(changes, scenario);
    const { output } = await this.#render(plain);
    const documents = readOutput(output, this.#parsed).filter(({ template }) => !template.endsWith(PROBE));
    const left = new Set(this.#examiner.examine(documents, plain).map(placeOf));
    return judged.filter((each) => each.suspects.length === 0 || left.has(placeOf(each)));
  }

  #isUnfilled({ document, problem }: Found, scenario: Scenario): boolean {
    const path = this.#madeUp.unfilled(problem, scenario);
    // Where the search itself emptied the value, there is nothing to warn of.
    if (path && getAt(scenario.values, path) === undefined) {
      const field = formatPath(problem.involves?.[0]?.path ?? []).replace(/\[\d+\]/g, "[]");
      this.unfilled.add(`${document.template} needs ${formatPath(["values", ...path])} for ${field}`);
    }
    return path !== undefined;
  }
}

function isSample(value: unknown, { involves }: SchemaProblem): boolean {
  return typeof value === "string" && value === involves?.[0]?.value;
}

/** What stays the same of a problem when other values move it up or down its list. */
function placeOf({ document, problem: { code, rule, path } }: Found): string {
  return JSON.stringify([document.template, code, rule, path.filter((step) => typeof step === "string")]);
}

/** One generated line has one fault of a kind, whichever values show it and however many resources it is in. */
function finding(fault: Omit<Finding, "key">, rule?: string): Finding {
  const { code, message, site, field } = fault;
  const namesField = code === "MISSING_FIELD" || code === "UNKNOWN_FIELD";
  const detail = namesField || !site ? message : site.generated ? "" : field?.replace(/\[\d+\]/g, "");
  return { ...fault, key: JSON.stringify([code, rule, site?.template, site?.generated?.line, detail]) };
}
