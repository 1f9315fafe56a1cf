import type { Chart, ChartFiles } from "@helmgen/chart";
import { type AnyNode, attributes, node, type Origin, type Path, type Plugin } from "@helmgen/core";
import { AS_PRINTED } from "@helmgen/core/internal";
import { firstWord } from "@helmgen/template/internal";
import { remember } from "../data.js";
import type { Failure } from "../helm/failure.js";

/** A place in a chart, from the TypeScript that made it to the template that Helm reads. */
export interface Site {
  /** The template's path in the chart, such as `templates/service.yaml`. */
  readonly template: string;
  /** The line of the template, be that generated or written by hand, with its text. */
  readonly generated?: { readonly line: number; readonly text: string } | undefined;
  /** The way to the node in the template's tree. */
  readonly path: Path;
  /** The line that made the node, where a loader such as that of `helmgen check` has supplied it. */
  readonly origin?: Origin | undefined;
  /** For a line of a hand-written named template, the line of the resource's own template that calls it. */
  readonly caller?: Site | undefined;
}

interface Entry {
  readonly template: string;
  readonly path: Path;
  readonly origin: Origin | undefined;
  /** If so, its first line is that action. */
  readonly hasBlock: boolean;
  offset: number;
}

/** Calls `visit` for each node of a chart's templates, in the same order every time, and gives the files. */
export function eachNode(
  chart: Chart,
  visit: (node: AnyNode, entry: Entry, parent?: AnyNode) => void,
): ChartFiles {
  const plugin = (template: string): Plugin => ({
    name: "trace",
    transform(root) {
      const descend = (current: AnyNode, path: Path, outer?: Origin, parent?: AnyNode): AnyNode => {
        const origin = current.attributes?.origin ?? outer;
        const own = current.kind === "definition" ? [`define(${current.name})`] : path;
        visit(
          current,
          { template, path: own, origin, hasBlock: current.block !== "", offset: Infinity },
          parent,
        );
        current.mapChildren((child, step) =>
          descend(child, step === undefined ? own : [...own, step], origin, current),
        );
        return current;
      };
      return descend(root, [], originOf(chart, template));
    },
  });
  return chart.files({ plugins: (template) => [plugin(template)] });
}

/** Where a whole template was written. */
function originOf({ options }: Chart, template: string): Origin | undefined {
  const name = template.replace(/^templates\//, "");
  return node((name === "NOTES.txt" ? options.notes : options.templates?.[name]) ?? null).attributes?.origin;
}

/** Knows the node that each line of a chart's templates comes from. */
export class SourceMap {
  /** The chart's files, exactly as a build writes them. */
  readonly files: ChartFiles;
  readonly #chart: Chart;
  readonly #entries: Entry[] = [];
  readonly #lines = new Map<string, string[]>();
  readonly #printedLines = new Map<string, string[]>();
  #printedFiles: ChartFiles | undefined;

  constructor(chart: Chart) {
    this.#chart = chart;
    this.files = eachNode(chart, (current, entry) => {
      this.#entries.push(entry);
      current.set(attributes({ onPrint: (offset) => Object.assign(entry, { offset }) }));
    });
  }

  /** Whether a template is generated, and not written by hand. */
  hasNodes(template: string): boolean {
    return this.#entries.some((entry) => entry.template === template);
  }

  /** The site of the node that `eachNode` visits at this count. */
  ofNode(index: number): Site | undefined {
    const entry = this.#entries[index];
    return entry && this.#site(entry, this.#lineOf(entry) + Number(entry.hasBlock));
  }

  /** The innermost line that Helm names and the user wrote. */
  ofFailure({ frames }: Failure): Site | undefined {
    const sites = frames.map(({ template, line }) => this.ofLine(template, line));
    return sites.find(({ origin }) => origin) ?? sites[0];
  }

  ofLine(template: string, line: number | undefined): Site {
    const whole = { template, path: [], origin: originOf(this.#chart, template) };
    if (line === undefined) return whole;
    // An `else` belongs to what follows it, and any other line to the last node that has started.
    const isElse = startsWithElse(this.#linesOf(template)[line - 1] ?? "");
    const entries = this.#entries.filter((entry) => entry.template === template && entry.offset < Infinity);
    const entry = isElse
      ? entries.find((each) => this.#lineOf(each) > line)
      : entries.findLast((each) => this.#lineOf(each) <= line);
    return this.#site(entry ?? whole, line);
  }

  #site({ template, path, origin }: Site, line: number): Site {
    const text = this.#linesOf(template)[line - 1];
    return {
      template,
      generated: text === undefined ? undefined : { line, text: text.trim() },
      path,
      origin,
    };
  }

  #lineOf({ template, offset }: Entry): number {
    let end = 0;
    // A blank line that was waiting to be written is no part of the node.
    const isOwn = (text: string): boolean => {
      end += text.length + 1;
      return end > offset && text !== "";
    };
    return (
      remember(this.#printedLines, template, () => this.#printed(template).split("\n")).findIndex(isOwn) + 1
    );
  }

  /** The text that offsets count in. A named template that a subchart shares may be renamed later, within its line. */
  #printed(template: string): string {
    const hasSubcharts = [...this.files.keys()].some((path) => path.startsWith("charts/"));
    this.#printedFiles ??= hasSubcharts ? this.#chart.files({ [AS_PRINTED]: true } as object) : this.files;
    return textOf(this.#printedFiles.get(template));
  }

  #linesOf(template: string): string[] {
    return remember(this.#lines, template, () =>
      this.files.has(template) ? textOf(this.files.get(template)).split("\n") : [],
    );
  }
}

/** Whether a line starts with an `else` as the encoder writes it. Helm may be naming it because it does not parse. */
function startsWithElse(line: string): boolean {
  const [indentation, action] = line.split("{{-");
  return indentation?.trim() === "" && firstWord(action ?? "") === "else";
}

/** A file's content as text. */
export function textOf(content: string | Uint8Array | undefined = ""): string {
  return typeof content === "string" ? content : new TextDecoder().decode(content);
}
