import { type AnyNode, attributes, HelmgenError, type Key, Node, node, type Path, walk } from "@helmgen/core";

const MEANT = Symbol.for("helmgen.chart.literal");

/** What follows `{{` in Helm, but not in the templates of Prometheus, Grafana or Argo, which charts often carry. */
const HELM = String.raw`-?\s*(?:[^{}]{0,80}?(?<![\w)])\.(?:Values|Release|Chart|Capabilities|Files)\b[\w.]*|(?:include|tpl|toYaml|required)\s)`;
const IN_STRING = new RegExp(String.raw`\{\{${HELM}`);

/** The same in template source: in a Go string, such as a format, or with its braces printed by an action. */
const IN_PROSE = new RegExp(String.raw`\{\{ "\{\{" \}\}${HELM}`);
const ACTION = /\{\{(?:"(?:[^"\\]|\\.)*"|`[^`]*`|[^"`])*?\}\}/g;

/**
 * Marks text that looks like a Helm action as meant to stay text, so that a build does not warn of it. It covers
 * every string in the value.
 *
 * @example { data: { "help.txt": literal("Write {{ .Values.name }} to insert the name.") } }
 */
export function literal(value: unknown): Node {
  return node(value)
    .clone()
    .set(attributes({ [MEANT]: true }));
}

function isMeant(value: unknown): boolean {
  return value instanceof Node && value.attributes?.[MEANT] === true;
}

/** A warning for each string or key in a compiled tree that looks like a Helm action. */
export function lookalikes(tree: AnyNode): HelmgenError[] {
  const warnings: HelmgenError[] = [];
  walk(tree, (found, path) => {
    if (isMeant(found)) return false;
    if (found.kind === "scalar") warnings.push(...inspect(found, path));
    if (found.kind === "mapping") {
      for (const key of found.names())
        if (!isMeant(found.get(key))) warnings.push(...inspect(key, [...path, key]));
    }
    return true;
  });
  return warnings;
}

/** The same for a compiled text template, which was made from `given`. */
export function lookalikesInText(source: string, given: unknown): HelmgenError[] {
  return isMeant(given) ? [] : warn(inSource(source), []);
}

function inspect(text: Key, path: Path): HelmgenError[] {
  const isSource = typeof text !== "string" && text.raw;
  return warn(isSource ? inSource(text.toString()) : IN_STRING.exec(text.toString())?.[0], path);
}

function inSource(source: string): string | undefined {
  if (!source.includes('"')) return undefined;
  // What goes to `tpl` does run.
  const actions = source.match(ACTION)?.filter((action) => !/\btpl\b/.test(action)) ?? [];
  const inActions = actions.flatMap((action) => IN_STRING.exec(action.slice(2))?.[0] ?? []);
  return IN_PROSE.exec(source)?.[0].replace('{{ "{{" }}', "{{") ?? inActions[0];
}

function warn(sample: string | undefined, path: Path): HelmgenError[] {
  if (sample === undefined) return [];
  const reason =
    `"${sample.trim()}" looks like a Helm action, but a string stays text; ` +
    "use an expression or raw(), or wrap the whole value in literal() if it is meant as text";
  return [new HelmgenError("LOOKS_LIKE_ACTION", reason, { path })];
}
