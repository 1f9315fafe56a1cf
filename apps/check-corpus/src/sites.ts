import { readFileSync } from "node:fs";
import { join } from "node:path";
import { walk } from "@helmgen/template/internal";
import { parse } from "@helmgen/template/syntax";
import type { CorpusChart } from "./charts.js";
import { MUTATIONS } from "./mutations.js";

/** A line of a template, replaced by a faulty one. */
export interface Plant {
  readonly mutation: string;
  readonly template: string;
  readonly line: number;
  readonly text: string;
}

/** Kinds that are Kubernetes' own in its newest version, so that each mutation is a fault there. */
const BUILT_IN =
  /^kind: (?:Deployment|StatefulSet|DaemonSet|Job|CronJob|Pod|Service|ServiceAccount|Ingress|NetworkPolicy|ConfigMap|Secret|PersistentVolumeClaim|HorizontalPodAutoscaler|PodDisruptionBudget|(?:Cluster)?Role(?:Binding)?)$/;

/** Every fault that could be planted within a block of a chart's manifests. It knows nothing of what `check` reaches. */
export function possiblePlants({ folder, templates }: CorpusChart): Plant[] {
  return templates.flatMap((template) => {
    const source = readFileSync(join(folder, template), "utf8");
    const lines = source.split("\n");
    const kinds = lines.filter((line) => line.startsWith("kind:"));
    if (/\/_[^/]*$/.test(template) || kinds.length === 0 || !kinds.every((line) => BUILT_IN.test(line)))
      return [];
    const inBlocks = linesInBlocks(source);
    return lines.flatMap((original, index) => {
      if (!inBlocks.has(index + 1) || /^\s*#/.test(original) || isInBlockScalar(lines, index)) return [];
      return MUTATIONS.flatMap(({ name, apply }) => {
        const text = apply(original, lines[index - 1] ?? "");
        return text === original ? [] : { mutation: name, template, line: index + 1, text };
      });
    });
  });
}

/** The lines on which text or an action starts within an `if`, `with` or `range`. */
function linesInBlocks(source: string): Set<number> {
  const lines = new Set<number>();
  for (const block of walk(parse(source), (node) => node.kind === "list")) {
    if (!("elses" in block)) continue;
    for (const node of walk(block)) {
      const first = node.position?.line ?? 0;
      if (node.kind === "action") lines.add(first);
      if (node.kind !== "text") continue;
      for (const [index, text] of node.text.split("\n").entries()) if (text.trim()) lines.add(first + index);
    }
  }
  return lines;
}

function isInBlockScalar(lines: readonly string[], index: number): boolean {
  let depth = lines[index]?.search(/\S/) ?? 0;
  for (const line of lines.slice(0, index).reverse()) {
    const indentation = line.search(/\S/);
    if (indentation < 0 || indentation >= depth || line.trim().startsWith("{{")) continue;
    if (/[:-] +[|>][-+\d]*\s*$/.test(line)) return true;
    depth = indentation;
  }
  return false;
}
