import type { Chart } from "@helmgen/chart";
import { type CheckOptions, type CheckReport, checkChart } from "@helmgen/testing";
import { interruptible } from "../output.js";
import { count } from "../report/terminal.js";

const { stderr } = process;

/** Checks a chart, with progress. */
export function checkWithProgress(chart: Chart | string, options: CheckOptions): Promise<CheckReport> {
  const name = typeof chart === "string" ? chart : chart.name;
  return withProgress(name, (more) => checkChart(chart, { ...options, ...more }));
}

/** Does some work until a signal ends that, and on a terminal counts its renders on one line. */
export function withProgress<T>(
  name: string,
  work: (options: Pick<CheckOptions, "signal" | "onProgress">) => Promise<T>,
): Promise<T> {
  const show = (text: string): void => {
    // A line that wraps could not be erased.
    if (stderr.isTTY) stderr.write(`\r\x1b[K${text.slice(1 - (stderr.columns || 80))}`);
  };
  // Each render may lead to more, so there is no total to count towards.
  const onProgress = (done: number): void => show(`${name}: ${count(done, "render")} so far`);
  show(`${name}: reading the templates`);
  return interruptible((signal) => work({ signal, onProgress }).finally(() => show("")));
}
