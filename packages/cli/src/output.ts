import { join } from "node:path";
import type { Chart, ChartFiles } from "@helmgen/chart";
import { type Change, writeChart } from "@helmgen/chart/fs";
import { HelmgenError } from "@helmgen/core";
import type { Project } from "./load/evaluate.js";
import { locate } from "./load/locate.js";
import { reportWarning } from "./report/errors.js";

/** A chart's files, and the folder that they are for. */
export interface Output {
  readonly chart: Chart;
  readonly files: ChartFiles;
  readonly folder: string;
}

/** Makes the files of every chart, and shows the warnings. A lone chart is for `out`, others for a folder in it. */
export function generate({ charts, several, sources }: Project, out: string | undefined): Output[] {
  return charts.map((chart) => {
    const name = (fault: HelmgenError): HelmgenError => (several ? inChart(chart, fault) : fault);
    const folder = out !== undefined && !several ? out : join(out ?? "dist", chart.name);
    try {
      const files = chart.files({
        onWarning: (warning) => reportWarning(locate(name(warning), sources) as HelmgenError),
      });
      return { chart, files, folder };
    } catch (error) {
      throw error instanceof HelmgenError ? name(error) : error;
    }
  });
}

function inChart({ name }: Chart, cause: HelmgenError): HelmgenError {
  const { code, reason, path, origin } = cause;
  return new HelmgenError(code, reason, { path: [name, ...path], origin, cause });
}

/** Writes every chart, or none if one is refused, and returns the changes to each. */
export function write(outputs: readonly Output[], force: boolean | undefined): Promise<Change[][]> {
  if (outputs.length > 1) {
    for (const { files, folder } of outputs) writeChart(files, folder, { force, dryRun: true });
  }
  return uninterrupted(() => outputs.map(({ files, folder }) => writeChart(files, folder, { force })));
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs `work` to its end, and only then lets a signal such as Ctrl-C end the process. */
export async function uninterrupted<T>(work: () => T): Promise<T> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    received = signal;
  };
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    return work();
  } finally {
    // Signals arrive when the event loop polls, which it is sure to do between two immediates.
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    for (const signal of SIGNALS) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}
