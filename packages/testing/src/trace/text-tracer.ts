import type { Path } from "@helmgen/core";
import { getAt, remember } from "../data.js";
import { readFailure } from "../helm/failure.js";
import type { Scenario } from "../helm/scenario.js";
import type { Session } from "../helm/session.js";
import { type Rendered, splitOutput } from "../read/output.js";
import { type Parsed, type Problem, readYaml } from "../read/yaml.js";
import { withoutSlowCalls } from "../written/stand-ins.js";
import { type MarkedText, placingSpanAt, readMarks, type Span, spanAt } from "./marked-text.js";
import { type Site, textOf } from "./source-map.js";
import { type Mark, markTemplates } from "./text-marks.js";
import { offsetOfYamlError } from "./yaml-error.js";

const TEMPLATE = /^(?:charts\/[^/]+\/)*templates\//;

/** Once a document does not parse, `--debug` prints the whole output of each template as it is. */
const UNPARSABLE = ["templates/helmgen-unparsable.yaml", "{"] as const;

/** Leads from what Helm printed back to the lines of hand-written templates. */
export class TextTracer {
  readonly #files: ReadonlyMap<string, string | Uint8Array>;
  readonly #session: Session;
  readonly #fileNamed: (name: string) => string;
  readonly #lines = new Map<string, string[]>();
  readonly #outputs = new Map<string, Promise<Map<string, string>>>();
  #marked: { readonly folder: string; readonly marks: readonly Mark[] } | undefined;

  /** `fileNamed` gives the path among `files` of a template that Helm names by a subchart's alias. */
  constructor(
    files: ReadonlyMap<string, string | Uint8Array>,
    session: Session,
    fileNamed = (name: string): string => name,
  ) {
    this.#files = files;
    this.#session = session;
    this.#fileNamed = fileNamed;
  }

  /** The site of a line of a file, or of the whole file. */
  ofLine(template: string, line?: number): Site {
    const lines = remember(this.#lines, template, () => textOf(this.#files.get(template)).split("\n"));
    const text = line === undefined ? undefined : lines[line - 1]?.trim();
    return { template, generated: line && text !== undefined ? { line, text } : undefined, path: [] };
  }

  /** The line that printed the field which a problem is about, in a document that `scenario` gave. */
  async ofProblem(document: Rendered, problem: Problem, scenario: Scenario): Promise<Site> {
    const marked = await this.#output(document.template, scenario);
    if (problem.code === "INVALID_YAML") return this.#ofYamlError(document.template, marked, problem.message);
    const offset = closest(readYaml(marked.text), document, problem)?.offsetOf(problem.path);
    const find = problem.code === "REPEATED_KEY" ? placingSpanAt : spanAt;
    return this.#ofSpan(document.template, offset === undefined ? undefined : find(marked, offset));
  }

  /** The line that printed the field at `path`, or the first `text` from there on if that can be found. */
  async ofField(document: Rendered, path: Path, scenario: Scenario, text = ""): Promise<Site> {
    const marked = await this.#output(document.template, scenario);
    const start = closest(readYaml(marked.text), document, { path })?.offsetOf(path);
    const offset = start === undefined ? start : Math.max(start, marked.text.indexOf(text, start));
    return this.#ofSpan(document.template, offset === undefined ? undefined : spanAt(marked, offset));
  }

  /** The site of what Helm's message is about, if that is in a template. */
  async ofError(message: string, scenario: Scenario, flags?: readonly string[]): Promise<Site | undefined> {
    // The lines after this are those of the text that `tpl` was given.
    const { cause, frames } = readFailure(message.replace(/error calling tpl:.*/s, ""));
    const outermost = frames.at(-1);
    if (!outermost) return undefined;
    if (cause === "yaml")
      return this.#ofYamlError(
        outermost.template,
        await this.#output(outermost.template, scenario, flags),
        message,
      );
    // A library chart's named template fails because of what it was given.
    const chartOf = (template: string): string | undefined => TEMPLATE.exec(template)?.[0];
    const own = frames.find(({ template }) => chartOf(template) === chartOf(outermost.template)) ?? outermost;
    const [site, caller] = [own, outermost].map(({ template, line }) =>
      this.ofLine(this.#fileNamed(template), line),
    );
    return site && own !== outermost ? { ...site, caller } : site;
  }

  #ofYamlError(name: string, marked: MarkedText, message: string): Site {
    const offset = offsetOfYamlError(marked.text, message);
    return this.#ofSpan(name, offset === undefined ? undefined : placingSpanAt(marked, offset));
  }

  #ofSpan(name: string, span: Span | undefined): Site {
    if (!span) return this.ofLine(this.#fileNamed(name));
    const site = this.ofLine(span.mark.template, span.mark.line);
    const call = span.calls[0]?.mark;
    return call ? { ...site, caller: this.ofLine(call.template, call.line) } : site;
  }

  async #output(name: string, scenario: Scenario, flags: readonly string[] = []): Promise<MarkedText> {
    if (!this.#marked) {
      const templates = [...this.#files].filter(([path]) => TEMPLATE.test(path));
      const { files, marks } = markTemplates(
        new Map(templates.map(([path, content]) => [path, textOf(content)])),
      );
      const chart = withoutSlowCalls(new Map([...this.#files, ...files, UNPARSABLE]));
      this.#marked = { folder: this.#session.copy(chart), marks };
    }
    const { folder, marks } = this.#marked;
    const outputs = await remember(this.#outputs, JSON.stringify([scenario, flags]), async () => {
      const { output } = await this.#session.template(folder, scenario, [...flags, "--debug"]);
      return new Map(splitOutput(output).map(({ template, text }) => [template, text]));
    });
    return readMarks(outputs.get(name) ?? "", marks);
  }
}

/** The same document in another render. Checksums and random values differ, and may be in its name. */
function closest(
  candidates: readonly Parsed[],
  document: Parsed,
  { path }: Pick<Problem, "path">,
): Parsed | undefined {
  const likeness = ({ data }: Parsed): number =>
    [["kind"], ["metadata", "name"], path, []].filter(
      (at) => JSON.stringify(getAt(data, at)) === JSON.stringify(getAt(document.data, at)),
    ).length;
  return candidates.length < 2 ? candidates[0] : candidates.toSorted((a, b) => likeness(b) - likeness(a))[0];
}
