import { type AnyNode, HelmgenError, type Path, walk } from "@helmgen/core";
import type { ChartOptions } from "../options/types.js";

/** How an action starts in Helm, but not in the templates of Prometheus, Grafana or Argo, which charts often carry. */
const LOOKALIKE =
  /\{\{-?\s*(?:[^{}]{0,80}?(?<![\w)])\.(?:Values|Release|Chart|Capabilities|Files)\b[\w.]*|(?:include|tpl|toYaml|required)(?=\s))/g;

/** In template source: braces that an action prints, with the text after them; or else a whole action. */
const BRACES_OR_ACTION = /\{\{ "\{\{" \}\}([^{}]*)|\{\{((?:"(?:[^"\\]|\\.)*"|`[^`]*`|[^"`])*?)\}\}/g;

/** An action with no braces inside it, in a string or otherwise. */
const PLAIN_ACTION = /\{\{(?:[^"`{}]|"[^"{\\]*")*\}\}/g;

/** Whether template source can hold `{{` as text. Few do, and this is far quicker than a search of their trees. */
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
    warnings.push(new HelmgenError("LOOKS_LIKE_ACTION", reason, { path }));
  };

  walk(tree, (node, path) => {
    if (node.kind === "scalar") inspect(node.raw ? textIn(`${node}`) : `${node}`, path);
    if (node.kind === "splice") inspect(textIn(`{{${node.pipeline}}}`), path);
    if (node.kind !== "mapping") return;
    for (const key of node.names()) if (key.includes("{{")) inspect(key, [...path, key]);
  });
  return warnings;
}

/** Roughly, the text that template source prints with braces in it. What goes to `tpl` does run, and is left out. */
function textIn(source: string): string {
  if (source.indexOf("{{") === source.lastIndexOf("{{")) return "";
  const pieces = Array.from(source.matchAll(BRACES_OR_ACTION), ([, prose, action = ""]) => {
    if (prose !== undefined) return `{{${prose}`;
    if (/\btpl\b|renderStrings/.test(action)) return "";
    return (action.match(/"(?:[^"\\]|\\.)*"/g) ?? []).join("}").replaceAll('\\"', '"');
  });
  return pieces.join("}");
}
