import { HelmgenError } from "@helmgen/core";
import {
  type CommandNode,
  type ListNode,
  type OperandNode,
  type PipeNode,
  parse,
} from "@helmgen/template/syntax";
import { textOf } from "./content.js";
import type { LoadedChart } from "./load.js";

/** A file in templates/ that Helm loads. */
export class TemplateFile {
  #tree: ListNode | undefined;
  /** Its path within the outermost chart. */
  readonly fullPath: string;

  constructor(
    readonly chart: LoadedChart,
    readonly path: string,
    readonly source: string,
  ) {
    this.fullPath = chart.folder + path;
  }

  /** Parsed when it is first asked for. A file that does not parse is empty here, and Helm will say what is wrong. */
  get tree(): ListNode {
    try {
      this.#tree ??= parse(this.source);
    } catch (error) {
      if (!(error instanceof HelmgenError)) throw error;
      this.#tree = { kind: "list", nodes: [] };
    }
    return this.#tree;
  }
}

/** The templates of these charts. */
export function templatesOf(charts: readonly LoadedChart[]): TemplateFile[] {
  return charts.flatMap((chart) =>
    [...chart.files]
      .filter(([path]) => path.startsWith("templates/") && !chart.hidden.has(path))
      .map(([path, content]) => new TemplateFile(chart, path, textOf(content) ?? "")),
  );
}

/** The first argument of a command in `pipe`: the one after its name, or else what is piped into it. */
export function firstArgument(command: CommandNode, pipe: PipeNode): OperandNode | undefined {
  const before = pipe.commands[pipe.commands.indexOf(command) - 1];
  return command.args[1] ?? (before?.args.length === 1 ? before.args[0] : undefined);
}
