// What helmgen's own packages share. It is no public API: programs must not import it.

export { Baseline } from "./ci/baseline.js";
export { writeLcov } from "./ci/lcov.js";
export { differencesUnder } from "./diff/diff-charts.js";
export { runHelm } from "./helm/attached.js";
export { readChartSource } from "./subject/load.js";
