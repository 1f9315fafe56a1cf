import type { Chart } from "@helmgen/chart";
import { type CheckOptions, type CheckReport, checkChart } from "@helmgen/testing";
import { interruptible } from "../output.js";
import { count } from "../report/terminal.js";

const { stderr } = process;

/** Checks a chart until a signal ends that, and on a terminal counts the renders on one line. */
export function checkWithProgress(chart: Chart | string, options: CheckOptions): Promise<CheckReport> {
  const show = (text: string): void => {
    // A line that wraps could not be erased.
    if (stderr.isTTY) stderr.write(`\r\x1b[K${text.slice(1 - (stderr.columns || 80))}`);
  };
  const name = typeof chart === "string" ? chart : chart.name;
  // Each render may lead to more, so there is no total to count towards.
  const onProgress = (done: number): void => show(`${name}: ${count(done, "render")} so far`);
  show(`${name}: reading the templates`);
  return interruptible((signal) =>
    checkChart(chart, { ...options, signal, onProgress }).finally(() => show("")),
  );
}
