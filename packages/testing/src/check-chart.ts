import type { Chart, ChartFiles } from "@helmgen/chart";
import { checkChart as checkInMemory, type CheckOptions as SearchOptions } from "./check/check.js";
import type { CheckReport } from "./check/report.js";
import { checkPath } from "./check-path.js";
import { Baseline } from "./ci/baseline.js";
import { writeLcov } from "./ci/lcov.js";
import { saveScenarios } from "./ci/save.js";
import { TestingError } from "./errors.js";
import type { Scenario } from "./helm/scenario.js";

/** What to check a chart with, how to run Helm, and which files to write. */
export interface CheckOptions extends Omit<SearchOptions, "onRender"> {
  /** A file of accepted faults, which the report then leaves out. */
  readonly baseline?: string | undefined;
  /** Writes all the chart's faults to `baseline`, in place of those that it had. */
  readonly updateBaseline?: boolean | undefined;
  /** A folder to write each set of values to that was rendered. */
  readonly save?: string | undefined;
  /** A file to write the coverage of branches to, in LCOV's format. */
  readonly lcov?: string | undefined;
}

/**
 * Works out values that take every branch of a chart, renders each set with Helm, and validates the result offline.
 * The chart is one from `defineChart()`, the path of any chart's folder or archive, or a chart's files.
 *
 * @example expect((await checkChart("charts/web")).faults).toEqual([]);
 */
export async function checkChart(
  chart: Chart | ChartFiles | string,
  options: CheckOptions = {},
): Promise<CheckReport> {
  if (options.updateBaseline && options.baseline === undefined)
    throw new TestingError("INVALID_OPTION", "updateBaseline needs baseline, the file to write");
  const baseline =
    options.baseline === undefined ? undefined : new Baseline(options.baseline, options.updateBaseline);
  const rendered: Scenario[] = [];
  const search = {
    ...options,
    onRender: options.save === undefined ? undefined : (each: Scenario) => rendered.push(each),
  };
  const report = await (typeof chart === "string" ? checkPath(chart, search) : checkInMemory(chart, search));

  if (options.save !== undefined) saveScenarios(options.save, report.chart, rendered);
  if (options.lcov !== undefined)
    writeLcov(options.lcov, report.branches, typeof chart === "string" ? chart : undefined);
  return baseline?.apply(report) ?? report;
}
