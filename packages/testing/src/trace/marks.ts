import type { Chart, ChartFiles } from "@helmgen/chart";
import { type AnyNode, comment } from "@helmgen/core";
import type { Rendered } from "../read/output.js";
import type { Problem } from "../read/yaml.js";
import { eachNode } from "./source-map.js";

// Loops, conditions and named templates leave no simple way from the output back to a node. So when a render shows a
// fault, the chart is rendered again with a comment above each node, and Helm carries those into its output.

const MARK = /# helmgen-(entry|whole)-(\d+)$/gm;

/** The chart's files, with each node's count in a comment above it. */
export function markedFiles(chart: Chart): ChartFiles {
  const isWhole = new Map<AnyNode | undefined, boolean>();
  const isTop = new Map<AnyNode | undefined, boolean>([[undefined, true]]);
  let count = 0;
  return eachNode(chart, (node, _, parent) => {
    const index = count++;
    isWhole.set(node, parent?.kind === "control" ? isWhole.get(parent) === true : parent?.kind !== "mapping");
    const atTop = isTop.get(parent) === true;
    isTop.set(node, atTop && ["control", "documents", "definition"].includes(node.kind));
    // A comment would become part of a named template that gives text.
    const isData = node.kind === "mapping" || node.kind === "list" || node.kind === "splice";
    if (isData || (node.kind === "scalar" && !atTop))
      node.set(comment(`helmgen-${isWhole.get(node) ? "whole" : "entry"}-${index}`, "verbatim"));
  });
}

/** The count of the node that a problem in the marked output lies in. */
export function markOf(document: Rendered, { path, offset }: Problem): number | undefined {
  const before = document.text.slice(0, offset ?? document.offsetOf(path));
  const marks = [...before.matchAll(MARK)];
  // An item or document starts at its first key, so that key's mark has come too.
  const isWhole = offset === undefined && typeof path.at(-1) !== "string";
  const [last, previous] = [marks.at(-1), marks.at(-2)];
  const mark = isWhole && last?.[1] === "entry" && previous?.[1] === "whole" ? previous : last;
  return mark && Number(mark[2]);
}
