export { type Chart, defineChart, type FilesOptions } from "./chart.js";
export type {} from "./errors.js";
export { type HookOptions, hook, keep } from "./hooks.js";
export type { ChartOptions, Dependency } from "./options/types.js";
export type { ChartFiles } from "./paths.js";
