export type { FromChartOptions, ImportedChart } from "./draft-chart.js";
export type {} from "./errors.js";
export { fromChart } from "./from-chart.js";
export type { ImportReport } from "./report.js";
