// Keys that several packages must agree on. They are registered symbols, since a program may load both the ESM and
// the CommonJS build of a package.

/** A loader that knows where an object was written puts a method here, which gives origins to the object's node. */
export const LOCATE: unique symbol = Symbol.for("helmgen.locate");

/** Marks what `defineChart()` returns. */
export const CHART: unique symbol = Symbol.for("helmgen.chart");

/** Whether `defineChart()` made this value. */
export function hasChartKey(value: unknown): boolean {
  return typeof value === "object" && value !== null && CHART in value;
}

/** A plugin of ours may have a method here, which gives its warnings about a template's tree. */
export const WARNINGS: unique symbol = Symbol.for("helmgen.plugin.warnings");

/**
 * Among the options of `chart.files()`, asks for the files as they were printed, before the steps that take the whole
 * tree of subcharts: a parent chart does those itself, and they may rename a named template.
 */
export const AS_PRINTED: unique symbol = Symbol.for("helmgen.chart.asPrinted");
