import type { Chart } from "./chart.js";

/** Marks a chart in a way that both the ESM and the CommonJS build know, and the command too. */
export const CHART: symbol = Symbol.for("helmgen.chart");

export function isChart(value: unknown): value is Chart {
  return typeof value === "object" && value !== null && CHART in value;
}
