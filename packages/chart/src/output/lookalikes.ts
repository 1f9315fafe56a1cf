import { type AnyNode, type HelmgenError, type Path, walk } from "@helmgen/core";
import { nodesOf, type Segment, segmentsOf } from "@helmgen/template/internal";
import type { SyntaxNode } from "@helmgen/template/syntax";
import { ChartError } from "../errors.js";
import type { ChartOptions } from "../options/types.js";

/** How an action starts in Helm, but not in the templates of Prometheus, Grafana or Argo, which charts often carry. */
const LOOKALIKE =
  /\{\{-?\s*(?:[^{}]{0,80}?(?<![\w)])\.(?:Values|Release|Chart|Capabilities|Files)\b[\w.]*|(?:include|tpl|toYaml|required)(?=\s))/g;

/** An action with no braces inside it, in a string or otherwise. */
const PLAIN_ACTION = /\{\{(?:[^"`{}]|"(?:[^"{\\]|\\[^{])*")*\}\}/g;

/** Whether template source can hold `{{` as text. Few do, and this test spares the others from being parsed. */
export function mayPrintBraces(source: string): boolean {
  return source.replace(PLAIN_ACTION, "").includes("{{");
}

/** A warning for each place in a compiled tree with text that looks like a Helm action and is not among `literals`. */
export function lookalikes(tree: AnyNode, literals: ChartOptions["literals"] = []): HelmgenError[] {
  const warnings: HelmgenError[] = [];
  const isMeant = (sample: string): boolean =>
    literals.some((meant) =>
      typeof meant === "string" ? meant.includes(sample) : sample.search(meant) >= 0,
    );

  const inspect = (text: string, path: Path): void => {
    const sample = text.match(LOOKALIKE)?.find((found) => !isMeant(found));
    if (sample === undefined) return;
    const reason =
      `"${sample} …" looks like a Helm action, but a string stays text; ` +
      "use an expression or raw(), or list the string in the chart's `literals` if it is meant as text";
    warnings.push(new ChartError("LOOKS_LIKE_ACTION", reason, { path }));
  };

  walk(tree, (node, path) => {
    if (node.kind === "scalar") inspect(node.raw ? textIn(`${node}`) : `${node}`, path);
    if (node.kind === "splice") inspect(textIn(`{{ ${node.pipeline} }}`), path);
    if (node.kind !== "mapping") return;
    for (const key of node.names()) if (key.includes("{{")) inspect(key, [...path, key]);
  });
  return warnings;
}

/** Roughly, the text that template source prints with braces in it. A `}` stands for whatever is left out. */
function textIn(source: string): string {
  if (!mayPrintBraces(source)) return "";
  let text = "";
  for (const segment of segmentsOf(source)) {
    if (segment.kind !== "text") text += ["", ...quotedIn(segment)].join("}") || "}";
    else if (text.endsWith("{{")) text += segment.text;
  }
  return text;
}

/** The strings of an action that may be printed as text by mistake. Backticks are the usual way to mean braces. */
function quotedIn(action: Segment): string[] {
  const nodes = nodesOf(action);
  if (nodes.some(runsTemplates)) return [];
  return nodes.flatMap((node) => (node.kind === "string" && node.text.startsWith('"') ? node.value : []));
}

/** Whether a node is `tpl`, or names the helper that applies it to each string. */
function runsTemplates(node: SyntaxNode): boolean {
  if (node.kind === "identifier") return node.name === "tpl";
  return node.kind === "string" && /\btpl\b|renderStrings/.test(node.value);
}
