import type { Chart } from "@helmgen/chart";
import { HelmgenError } from "@helmgen/core";
import { shortName } from "../report/terminal.js";
import type { Bundle } from "./bundle.js";
import { locate } from "./locate.js";
import { BUNDLE_NAME, mapStacks } from "./stack.js";

/** What an entry file exports. */
export interface Project {
  /** The full name of the entry file. */
  readonly entry: string;
  readonly charts: readonly Chart[];
  /** Whether the export is an array, even of one chart. */
  readonly several: boolean;
  /** The full names of the entry and of the user's files that it imports. */
  readonly sources: readonly string[];
}

/** Runs a bundle and hands its charts to `use`. What either throws comes out with the user's line. */
export async function evaluate<T>(bundle: Bundle, use: (project: Project) => T | Promise<T>): Promise<T> {
  Error.stackTraceLimit = 100;
  try {
    // Node runs the module of a URL only once, and the same source may read files that have changed.
    const code = Buffer.from(`${bundle.code}//# sourceURL=${BUNDLE_NAME}\n// ${process.hrtime.bigint()}`);
    const exports = await import(`data:text/javascript;base64,${code.toString("base64")}`);
    return await use(toProject(await exports.default, bundle));
  } catch (error) {
    mapStacks(error, bundle.map);
    throw locate(error, bundle.sources);
  }
}

function toProject(exported: unknown, { entry, sources }: Bundle): Project {
  const refuse = (reason: string): never => {
    throw new HelmgenError("INVALID_ENTRY", `${shortName(entry)} ${reason}`);
  };
  const charts = [exported].flat();
  if (charts.length === 0 || !charts.every(isChart)) {
    return refuse('must export a chart or an array of charts: write "export default defineChart({ … })"');
  }
  const names = charts.map(({ name }) => name.toLowerCase());
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated) refuse(`exports two charts named "${repeated}", which would share a folder; rename one`);
  return { entry, charts, several: Array.isArray(exported), sources };
}

function isChart(value: unknown): value is Chart {
  return typeof value === "object" && value !== null && Symbol.for("helmgen.chart") in value;
}
