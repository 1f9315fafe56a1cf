import { ChartError } from "../errors.js";
import { bytesOf } from "../loader/content.js";
import type { ChartFiles } from "../paths.js";

const MIB = 2 ** 20;
/** The most bytes that Helm loads of one file. */
export const FILE_LIMIT = 5 * MIB;
/** The most bytes that Helm loads of one chart. */
export const CHART_LIMIT = 100 * MIB;

/** Refuses a file or a chart that is too large for Helm to load. */
export function checkSizes(files: ChartFiles): void {
  const refuse = (what: string, size: number, limit: number): never => {
    throw new ChartError(
      "TOO_LARGE",
      `${what} has ${size} bytes, and Helm refuses more than ${limit} (${limit / MIB} MiB); split or shrink it`,
    );
  };
  let total = 0;
  for (const [path, content] of files) {
    const { length } = bytesOf(content);
    if (length > FILE_LIMIT) refuse(path, length, FILE_LIMIT);
    total += length;
  }
  if (total > CHART_LIMIT) refuse("the chart", total, CHART_LIMIT);
}
