import type { Chart } from "@helmgen/chart";
import type { HelmgenError } from "@helmgen/core";
import { hasChartKey } from "@helmgen/core/internal";
import { CliError } from "../errors.js";
import { type Instrumented, instrument } from "../misuse/instrument.js";
import { shortName } from "../report/terminal.js";
import type { Bundle } from "./bundle.js";
import { locate } from "./locate.js";
import { BUNDLE_NAME, mapStacks, sourcePlaces } from "./stack.js";

/** What an entry file exports. */
export interface Project {
  /** The full name of the entry file. */
  readonly entry: string;
  readonly charts: readonly Chart[];
  /** Whether the export is an array, even of one chart. */
  readonly several: boolean;
  /** The full names of the entry and of the user's files that it imports. */
  readonly sources: readonly string[];
  /** Gives a warning for each place that has used JavaScript on a reference since it was last called. */
  readonly takeMisuses: () => HelmgenError[];
}

/** Runs a bundle and hands its charts to `use`. What either throws comes out with the user's line. */
export async function evaluate<T>(
  bundle: Bundle,
  use: (project: Project) => T | Promise<T>,
  { code, originalColumn, takeMisuses }: Instrumented = instrument(bundle),
): Promise<T> {
  Error.stackTraceLimit = 100;
  const placeAt = sourcePlaces(bundle.map);
  let isLoaded = false;
  try {
    const exported = await run(code);
    isLoaded = true;
    return await use({ ...toProject(exported, bundle), takeMisuses });
  } catch (thrown) {
    // V8 words and places these from the code around the fault, so they are met again without the probes.
    const isFromEngine = thrown instanceof TypeError || thrown instanceof ReferenceError;
    const isReworded = isFromEngine && !isLoaded && code !== bundle.code;
    const plain: unknown = isReworded
      ? await run(bundle.code).then(
          () => undefined,
          (error) => error,
        )
      : undefined;
    mapStacks(plain ?? thrown, (line, column) =>
      placeAt(line, plain ? column : originalColumn(line, column)),
    );
    throw locate(plain ?? thrown, bundle.sources);
  }
}

/** Runs a module, and gives its default export. */
async function run(source: string): Promise<unknown> {
  // Node runs the module of a URL only once, and the same source may read files that have changed.
  const code = Buffer.from(`${source}//# sourceURL=${BUNDLE_NAME}\n// ${process.hrtime.bigint()}`);
  return (await import(`data:text/javascript;base64,${code.toString("base64")}`)).default;
}

function toProject(exported: unknown, { entry, sources }: Bundle): Omit<Project, "takeMisuses"> {
  const refuse = (reason: string): never => {
    throw new CliError("INVALID_ENTRY", `${shortName(entry)} ${reason}`);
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
  return hasChartKey(value);
}
