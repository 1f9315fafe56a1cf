export type { CheckReport, Fault } from "./check/report.js";
export { type CheckOptions, checkChart } from "./check-chart.js";
export { type DiffOptions, diffCharts } from "./diff/diff-charts.js";
export type { Difference, DiffReport } from "./diff/report.js";
export type {} from "./errors.js";
export { type Manifest, type Rendering, type RenderOptions, renderChart } from "./render.js";
export type { Site } from "./trace/source-map.js";
export { traceError } from "./trace/trace-error.js";
