import { walk } from "@helmgen/template/internal";
import type { PipeNode, SyntaxNode } from "@helmgen/template/syntax";
import { textOf } from "../loader/content.js";
import { isAmongFiles, type LoadedChart, lineage } from "../loader/load.js";
import { globRegExp } from "../loader/patterns.js";
import { firstArgument, type TemplateFile } from "../loader/templates.js";

/** A call of one of the methods of `.Files`. */
export interface FileRead {
  readonly template: TemplateFile;
  /** The chart whose files it reads. */
  readonly chart: LoadedChart;
  readonly method: "Get" | "GetBytes" | "Lines" | "Glob" | "AsConfig" | "AsSecrets";
  /** The path or pattern, unless it is computed. */
  readonly argument: string | undefined;
  /** The chart's files that a literal argument names, hidden ones too. */
  readonly paths: readonly string[];
  /** What becomes of the content: it is printed as text, as base64, or not at all. */
  readonly output: "text" | "base64" | "none";
}

/** The calls of `.Files` in a template. */
export function readsIn(template: TemplateFile): FileRead[] {
  if (!template.source.includes(".Files")) return [];
  // A library's templates run with the context of the chart that calls them.
  const chart = lineage(template.chart).find((each) => !isLibrary(each)) ?? template.chart;
  const actions = [...walk(template.tree, ({ kind }) => kind !== "pipe")].filter(
    (node) => node.kind === "pipe",
  );
  return actions.flatMap((action) => {
    const nodes = [...walk(action)];
    return nodes
      .flatMap((node) => (node.kind === "pipe" ? callsIn(node, nodes) : []))
      .map(({ method, argument }) => ({
        template,
        chart,
        method,
        argument,
        paths: argument === undefined ? [] : pathsOf(method, argument, chart),
        output: outputThrough(method, action, actions),
      }));
  });
}

function callsIn(pipe: PipeNode, around: readonly SyntaxNode[]): Pick<FileRead, "method" | "argument">[] {
  return pipe.commands.flatMap((command) => {
    const [callee] = command.args;
    const [owner, name] = callee && "fields" in callee ? callee.fields.slice(-2) : [];
    if (owner !== "Files" || (name !== "Get" && name !== "GetBytes" && name !== "Lines" && name !== "Glob"))
      return [];
    const [format] = around.flatMap((node) =>
      node.kind === "chain" && node.node === pipe ? node.fields : [],
    );
    const argument = firstArgument(command, pipe);
    return {
      method: format === "AsConfig" || format === "AsSecrets" ? format : name,
      argument: argument?.kind === "string" ? argument.value : undefined,
    };
  });
}

function pathsOf(method: FileRead["method"], argument: string, { files }: LoadedChart): string[] {
  if (namesOneFile(method)) return files.has(argument) ? [argument] : [];
  const pattern = globRegExp(argument);
  // Helm takes a malformed pattern to match everything.
  return [...files.keys()].filter((path) => isAmongFiles(path) && (pattern?.test(path) ?? true));
}

/** Whether a method takes a path, and not a pattern. */
export function namesOneFile(method: FileRead["method"]): boolean {
  return method === "Get" || method === "GetBytes" || method === "Lines";
}

/** What is kept in a variable is not printed there, but may be by the later actions that read it. */
function outputThrough(
  method: FileRead["method"],
  action: PipeNode,
  all: readonly PipeNode[],
): FileRead["output"] {
  const own = outputOf(method, [...walk(action)]);
  const [variable, second] = action.variables ?? [];
  if (own !== "text" || method !== "Get" || !variable || second) return own;
  const outputs = all.slice(all.indexOf(action) + 1).flatMap((later) => {
    const nodes = later.commands.flatMap((command) => [...walk(command)]);
    const isReader = nodes.some((node) => node.kind === "variable" && node.name === variable.name);
    return isReader ? outputOf(method, nodes) : [];
  });
  return outputs.length === 0 || outputs.includes("text")
    ? "text"
    : outputs.includes("base64")
      ? "base64"
      : "none";
}

function outputOf(method: FileRead["method"], around: readonly SyntaxNode[]): FileRead["output"] {
  if (method === "Glob" || method === "GetBytes") return "none";
  const calls = (names: RegExp): boolean =>
    around.some((node) => node.kind === "identifier" && names.test(node.name));
  if (calls(/^(?:\w+sum|len)$/)) return "none";
  return method === "AsSecrets" || calls(/^b(?:32|64)enc$/) ? "base64" : "text";
}

function isLibrary({ files }: LoadedChart): boolean {
  return /^type:\s*["']?library\b/m.test(textOf(files.get("Chart.yaml") ?? "") ?? "");
}
