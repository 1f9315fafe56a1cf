import type { ChartFiles } from "@helmgen/chart";
import { formatPath } from "@helmgen/core";
import { childOf, remember } from "../data.js";
import { TestingError } from "../errors.js";
import { type Failure, readFailure } from "../helm/failure.js";
import type { Scenario } from "../helm/scenario.js";
import type { Outcome, Session } from "../helm/session.js";
import { type Rendered, readOutput } from "../read/output.js";
import type { Parsed, Problem } from "../read/yaml.js";
import { titleOf } from "../render.js";
import type { Tracer } from "../trace/tracer.js";
import type { Validator } from "../validate/validator.js";
import { type ChartAnalysis, PROBE } from "./analysis.js";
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
  /** The types of resource that were rendered and have no schema. */
  readonly unchecked = new Set<string>();
  readonly #session: Session;
  readonly #tracer: Tracer;
  readonly #validator: Validator;
  readonly #probes: ChartAnalysis["probes"];
  readonly #probed: string;
  #plain: string | undefined;
  readonly #observations = new Map<string, Promise<Observation>>();
  readonly #parsed = new Map<string, Parsed[]>();
  readonly #problems = new Map<string, readonly Problem[]>();

  constructor(session: Session, tracer: Tracer, validator: Validator, probes: ChartAnalysis["probes"]) {
    this.#session = session;
    this.#tracer = tracer;
    this.#validator = validator;
    this.#probes = probes;
    const files: ChartFiles = new Map(tracer.map.files);
    for (const { file, source } of probes.values()) files.set(file, source);
    this.#probed = session.copy(files);
  }

  observe(scenario: Scenario): Promise<Observation> {
    return remember(this.#observations, JSON.stringify(scenario), async () => {
      const { output, error } = await this.#render(scenario);
      if (error !== undefined) return this.#failed(error, scenario);
      const all = readOutput(output, this.#parsed);
      const documents = all.filter(({ template }) => !template.endsWith(PROBE));
      const reached = all
        .filter((document) => !documents.includes(document))
        .flatMap((probe) => this.#taken(probe));
      for (const { data } of documents) this.#validator.learn(data);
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
    const found = this.#examine(documents);
    if (found.length === 0) return [];
    const marked = this.#examine(await this.#tracer.marked(scenario));
    return found.map(({ id, document, problem }) => {
      const counterpart = marked.find((other) => other.id === id);
      const { code, message, path } = problem;
      const site = counterpart
        ? this.#tracer.ofProblem(counterpart.document, counterpart.problem)
        : this.#tracer.map.ofLine(document.template, undefined);
      return finding({
        code,
        message,
        site,
        resource: titleOf(document.data) || undefined,
        field: formatPath(path) || undefined,
      });
    });
  }

  #examine(documents: readonly Rendered[]): { id: string; document: Rendered; problem: Problem }[] {
    return documents.flatMap((document, index) =>
      this.#problemsOf(document).map((problem) => ({
        id: JSON.stringify([index, problem.code, problem.path]),
        document,
        problem,
      })),
    );
  }

  #problemsOf({ data, problems }: Rendered): readonly Problem[] {
    if (data === undefined) return problems;
    const [apiVersion, kind] = [childOf(data, "apiVersion"), childOf(data, "kind")];
    if (apiVersion && kind && !this.#validator.hasSchema(`${apiVersion}`, `${kind}`))
      this.unchecked.add(`${kind} (${apiVersion})`);
    return [
      ...problems,
      ...remember(this.#problems, JSON.stringify(data), () => this.#validator.validate(data)),
    ];
  }
}

/** One generated line has one fault of a kind, whichever values show it and however many resources it is in. */
function finding(fault: Omit<Finding, "key">): Finding {
  const { code, message, site, field } = fault;
  const namesField = code === "MISSING_FIELD" || code === "UNKNOWN_FIELD";
  const detail = namesField || !site ? message : site.generated ? "" : field?.replace(/\[\d+\]/g, "");
  return { ...fault, key: JSON.stringify([code, site?.template, site?.generated?.line, detail]) };
}
