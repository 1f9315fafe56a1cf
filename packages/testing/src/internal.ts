// What helmgen's own packages share. It is no public API: programs must not import it.

import type * as diff from "./diff/diff-charts.js";

export { Baseline } from "./ci/baseline.js";
export { writeLcov } from "./ci/lcov.js";
export { runHelm } from "./helm/attached.js";
export { readChartSource } from "./subject/load.js";

/** It is loaded when it is called, since it needs most of this package and the others need little. */
export const differencesUnder: typeof diff.differencesUnder = async (...args) =>
  (await import("./diff/diff-charts.js")).differencesUnder(...args);
