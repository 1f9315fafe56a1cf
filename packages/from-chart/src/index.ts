export type {} from "./errors.js";
export { type FromChartOptions, fromChart, type ImportedChart } from "./from-chart.js";
export type { ImportReport } from "./report.js";
