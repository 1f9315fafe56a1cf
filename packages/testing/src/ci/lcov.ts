import { existsSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import type { BranchReport } from "../check/report.js";
import { remember } from "../data.js";
import { writeText } from "./write.js";

/**
 * Writes which branches were reached as an LCOV tracefile. A branch counts at its line of TypeScript, if it has one,
 * and else at its line of the chart at `chartPath`. Tools refuse a file that they cannot find, so the packed subcharts
 * of a folder are left out.
 */
export function writeLcov(file: string, branches: readonly BranchReport[], chartPath?: string): void {
  const isFolder = chartPath !== undefined && statSync(chartPath).isDirectory();
  const sources = new Map<string, Map<number, boolean[]>>();
  for (const { site, status } of branches) {
    const source = site.origin?.file ?? (isFolder ? join(chartPath, site.template) : site.template);
    const lines = remember(sources, source, () => new Map<number, boolean[]>());
    remember(lines, (site.origin ?? site.generated)?.line ?? 1, () => []).push(status === "reached");
  }
  const found = [...sources].filter(([source]) => !isFolder || existsSync(source));
  writeText(file, found.map(([source, lines]) => record(relative(".", source), lines)).join(""));
}

function record(source: string, armsByLine: ReadonlyMap<number, readonly boolean[]>): string {
  const lines = [...armsByLine].sort(([a], [b]) => a - b);
  const arms = lines.flatMap(([, each]) => each);
  return [
    "TN:",
    `SF:${source}`,
    ...lines.flatMap(([line, each]) =>
      each.map((isReached, arm) => `BRDA:${line},0,${arm},${Number(isReached)}`),
    ),
    `BRF:${arms.length}`,
    `BRH:${arms.filter(Boolean).length}`,
    ...lines.map(([line, each]) => `DA:${line},${Number(each.includes(true))}`),
    `LF:${lines.length}`,
    `LH:${lines.filter(([, each]) => each.includes(true)).length}`,
    "end_of_record\n",
  ].join("\n");
}
