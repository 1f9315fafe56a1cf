import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Helm } from "@helmgen/test-kit";
import { diffCharts } from "@helmgen/testing";
import type { CorpusChart } from "../charts.js";

/** The comparison of one chart with a copy of itself. */
export interface CopyResult {
  readonly name: string;
  /** Each difference and remark, or else the crash. There should be none. */
  readonly noise: readonly string[];
  readonly reached: number;
  readonly branches: number;
  readonly renders: number;
}

export async function compareWithCopy(
  { name, folder }: CorpusChart,
  helm: Helm,
  timeout: number,
): Promise<CopyResult> {
  const copy = mkdtempSync(join(tmpdir(), "helmgen-"));
  try {
    cpSync(folder, copy, { recursive: true, dereference: true });
    const options = { helm: helm.path, signal: AbortSignal.timeout(timeout * 1000) };
    const { differences, remarks, old, renders } = await diffCharts(folder, copy, options);
    const noise = [...differences, ...remarks].map((each) => JSON.stringify(each));
    const reached = old.branches.filter(({ status }) => status === "reached").length;
    return { name, noise, reached, branches: old.branches.length, renders };
  } catch (error) {
    return { name, noise: [`CRASH ${(error as Error).stack}`], reached: 0, branches: 0, renders: 0 };
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

/** One line on a chart, and then its noise. */
export function describeCopy({ name, noise, reached, branches, renders }: CopyResult): string {
  const verdict = noise.length > 0 ? "NOT SILENT" : "silent";
  return [`${name}: ${verdict}, ${reached} of ${branches} branches, ${renders} renders`, ...noise].join(
    "\n   ",
  );
}

/** Prints the figures of a corpus of `total` charts, and says whether all were silent. */
export function printCopies(results: readonly CopyResult[], total: number): boolean {
  const sum = (key: "reached" | "branches"): number => results.reduce((all, each) => all + each[key], 0);
  const silent = results.filter(({ noise }) => noise.length === 0).length;
  console.log(`
charts compared    ${results.length} of ${total}
silent             ${silent} (must be all)
branches compared  ${sum("reached")} of ${sum("branches")}`);
  return silent === total;
}
