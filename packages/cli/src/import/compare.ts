import type { ChartFiles } from "@helmgen/chart";
import { type DiffReport, diffCharts } from "@helmgen/testing";
import { differencesUnder } from "@helmgen/testing/internal";
import { withProgress } from "../check/progress.js";
import type { Difference } from "./differences.js";

/** Compares a built chart with the original, also under the values that showed `earlier` differences. */
export async function compare(
  original: string,
  built: ChartFiles,
  earlier: readonly Difference[],
  strict: boolean | undefined,
): Promise<DiffReport> {
  const values = Object.fromEntries(
    earlier.map(({ scenario: { values = {} } }) => [JSON.stringify(values), values]),
  );
  const report = await withProgress(original, (options) =>
    diffCharts(original, built, { ...options, values }),
  );
  return { ...report, differences: unwanted(report.differences, strict) };
}

/** What still differs where the `earlier` differences showed. That takes a few renders, and a comparison hundreds. */
export async function recheck(
  original: string,
  built: ChartFiles,
  earlier: readonly Difference[],
  strict: boolean | undefined,
): Promise<Difference[]> {
  const scenarios = earlier.map(({ scenario }) => scenario);
  const differences = await withProgress(original, (options) =>
    differencesUnder(scenarios, { old: original, new: built }, options),
  );
  return unwanted(differences, strict);
}

/** Under --strict, the schema is meant to reject more. */
function unwanted(differences: readonly Difference[], strict: boolean | undefined): Difference[] {
  return differences.filter(({ code }) => !(strict && code === "VALUES_REJECTED"));
}
