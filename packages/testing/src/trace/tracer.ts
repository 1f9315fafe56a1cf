import type { Chart } from "@helmgen/chart";
import { readFailure } from "../helm/failure.js";
import type { Scenario } from "../helm/scenario.js";
import type { Session } from "../helm/session.js";
import { type Rendered, readOutput } from "../read/output.js";
import type { Problem } from "../read/yaml.js";
import { markedFiles, markOf } from "./marks.js";
import { type Site, SourceMap } from "./source-map.js";

/** Leads from what Helm printed back to the nodes of a chart. */
export class Tracer {
  readonly map: SourceMap;
  readonly #chart: Chart;
  readonly #session: Session;
  #marked: string | undefined;

  constructor(chart: Chart, session: Session) {
    this.map = new SourceMap(chart);
    this.#chart = chart;
    this.#session = session;
  }

  /** The documents of the marked chart, even if they do not parse. */
  async marked(scenario: Scenario, flags: readonly string[] = []): Promise<Rendered[]> {
    this.#marked ??= this.#session.copy(markedFiles(this.#chart));
    return readOutput((await this.#session.template(this.#marked, scenario, [...flags, "--debug"])).output);
  }

  /** The site of a problem in one of the documents that `marked` gave. */
  ofProblem(document: Rendered, problem: Problem): Site {
    return this.map.ofNode(markOf(document, problem) ?? -1) ?? this.map.ofLine(document.template, undefined);
  }

  /** The site of what Helm's message is about, if that is in a template. */
  async ofError(message: string, scenario: Scenario, flags?: readonly string[]): Promise<Site | undefined> {
    const failure = readFailure(message);
    // Helm counts these lines in its output, and not in the template.
    for (const document of failure.cause === "yaml" ? await this.marked(scenario, flags) : []) {
      const problem = document.problems.find(({ code }) => code === "INVALID_YAML");
      if (problem && document.template === failure.frames[0]?.template)
        return this.ofProblem(document, problem);
    }
    return this.map.ofFailure(failure);
  }
}
