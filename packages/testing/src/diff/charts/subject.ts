import type { Chart, ChartFiles } from "@helmgen/chart";
import type { Fields } from "../../data.js";
import { TestingError } from "../../errors.js";
import type { LoadedChart } from "../../subject/chart.js";
import { ciValues } from "../../subject/ci-values.js";
import { chartOfFiles, loadChart } from "../../subject/load.js";
import { SourceMap } from "../../trace/source-map.js";

/** A chart to compare, however it was given. */
export interface Subject {
  readonly chart: LoadedChart;
  /** The data of its ci/*-values.yaml. */
  readonly ci: readonly Fields[];
  /** For a chart from `defineChart()`. */
  readonly map: SourceMap | undefined;
}

export function subjectOf(given: Chart | ChartFiles | string): Subject {
  const map = typeof given === "string" || given instanceof Map ? undefined : new SourceMap(given);
  const chart =
    typeof given === "string" ? loadChart(given) : chartOfFiles(map?.files ?? (given as ChartFiles));
  if (chart.metadata.type === "library") {
    const reason = `${chart.name} is a library, which Helm cannot render; compare a chart that uses it`;
    throw new TestingError("INVALID_CHART", reason);
  }
  return { chart, map, ci: Object.values(ciValues(typeof given === "string" ? given : undefined, chart)) };
}
