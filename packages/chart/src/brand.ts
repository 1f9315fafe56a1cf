import { hasChartKey } from "@helmgen/core/internal";
import type { Chart } from "./chart.js";

/** Whether `defineChart()` made this value, in either build of this package. */
export function isChart(value: unknown): value is Chart {
  return hasChartKey(value);
}
