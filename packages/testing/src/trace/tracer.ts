import type { Chart, ChartFiles } from "@helmgen/chart";
import { readFailure } from "../helm/failure.js";
import type { Scenario } from "../helm/scenario.js";
import type { Session } from "../helm/session.js";
import { type Rendered, readOutput } from "../read/output.js";
import type { Problem } from "../read/yaml.js";
import { markedFiles, markOf } from "./marks.js";
import { type Site, SourceMap } from "./source-map.js";
import { TextTracer } from "./text-tracer.js";

/** Leads from what Helm printed back to the nodes of a chart. */
export class Tracer {
  readonly map: SourceMap;
  /** The chart's files and those beside them. */
  readonly files: ChartFiles;
  readonly #chart: Chart;
  readonly #session: Session;
  readonly #text: TextTracer;
  #marked: string | undefined;

  /** `beside` are the files of the folder that the chart was built into. */
  constructor(chart: Chart, session: Session, beside: Iterable<readonly [string, string]> = []) {
    this.map = new SourceMap(chart);
    this.files = new Map([...beside, ...this.map.files]);
    this.#text = new TextTracer(this.files, session);
    this.#chart = chart;
    this.#session = session;
  }

  /** The documents of the marked chart, even if they do not parse. */
  async marked(scenario: Scenario, flags: readonly string[] = []): Promise<Rendered[]> {
    this.#marked ??= this.#session.copy(markedFiles(this.#chart));
    return readOutput((await this.#session.template(this.#marked, scenario, [...flags, "--debug"])).output);
  }

  /** The site of a problem in one of the documents that `marked` gave for `scenario`. */
  async ofProblem(document: Rendered, problem: Problem, scenario: Scenario): Promise<Site> {
    if (!this.#isHandWritten(document.template))
      return (
        this.map.ofNode(markOf(document, problem) ?? -1) ?? this.map.ofLine(document.template, undefined)
      );
    return this.#withNode(await this.#text.ofProblem(document, problem, scenario));
  }

  /** The site of what Helm's message is about, if that is in a template. */
  async ofError(message: string, scenario: Scenario, flags?: readonly string[]): Promise<Site | undefined> {
    const failure = readFailure(message);
    if (failure.frames.some(({ template }) => this.#isHandWritten(template))) {
      const site = await this.#text.ofError(message, scenario, flags);
      return site && this.#withNode(site);
    }
    // Helm counts these lines in its output, and not in the template.
    for (const document of failure.cause === "yaml" ? await this.marked(scenario, flags) : []) {
      const problem = document.problems.find(({ code }) => code === "INVALID_YAML");
      if (problem && document.template === failure.frames[0]?.template)
        return this.ofProblem(document, problem, scenario);
    }
    return this.map.ofFailure(failure);
  }

  #isHandWritten(template: string): boolean {
    return this.files.has(template) && !this.map.hasNodes(template);
  }

  /** A hand-written template may call a generated one, whose lines have nodes. */
  #withNode(site: Site): Site {
    return this.#isHandWritten(site.template)
      ? site
      : { ...site, ...this.map.ofLine(site.template, site.generated?.line) };
  }
}
