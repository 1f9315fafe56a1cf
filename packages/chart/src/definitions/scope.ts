import { type LoadedChart, lineage } from "../loader/load.js";
import type { Definition } from "./find.js";

/** The order in which Helm prefers definitions of one name: fewest folders in the path, then by the path itself. */
export function byPrecedence(a: Definition, b: Definition): number {
  const [first, second] = [a.file.fullPath, b.file.fullPath];
  return depthOf(a) - depthOf(b) || Number(first > second) - Number(first < second);
}

/** How many folders lead to a definition's file. */
export function depthOf({ file }: Definition): number {
  return file.fullPath.split("/").length;
}

/**
 * Which of the definitions of one name, given in order of precedence, a call in `chart` means. An `override()` or a
 * hand-written `define` in a chart above it replaces all others, as is Helm's custom. Otherwise it means the chart's
 * own, else the nearest among its subcharts, else what a call in its parent would mean.
 */
export function meantIn(chart: LoadedChart, candidates: readonly Definition[]): Definition | undefined {
  const charts = lineage(chart);
  const replacement = candidates.find(
    ({ file, isGenerated }) => !isGenerated && charts.indexOf(file.chart) > 0,
  );
  if (replacement) return replacement;
  for (const holder of charts) {
    const distance = ({ file }: Definition): number => lineage(file.chart).indexOf(holder);
    const [nearest] = candidates
      .filter((candidate) => distance(candidate) >= 0)
      .sort((a, b) => distance(a) - distance(b));
    if (nearest) return nearest;
  }
  return undefined;
}
