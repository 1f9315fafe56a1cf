import { join } from "node:path";
import type { Chart, ChartFiles } from "@helmgen/chart";
import type { Change } from "@helmgen/chart/fs";
import { HelmgenError } from "@helmgen/core";
import { relocated } from "@helmgen/core/internal";
import type { Command } from "commander";
import type { Project } from "./load/evaluate.js";
import { locate } from "./load/locate.js";
import { passesUserCode } from "./load/stack.js";
import { reportWarning } from "./report/errors.js";

/** A chart's files, and the folder that they are for. */
export interface Output {
  readonly chart: Chart;
  readonly files: ChartFiles;
  readonly folder: string;
}

/** Makes the files of every chart, and shows the warnings. A lone chart is for `out`, others for a folder in it. */
export async function generate(
  { entry, charts, several, sources }: Project,
  out: string | undefined,
): Promise<Output[]> {
  const outputs: Output[] = [];
  for (const chart of charts) {
    const name = (fault: HelmgenError): HelmgenError =>
      several ? relocated(fault, { path: [chart.name, ...fault.path] }) : fault;
    const folder = out !== undefined && !several ? out : join(out ?? "dist", chart.name);
    try {
      const files = chart.files({
        onWarning: (warning) => reportWarning(locate(name(warning), sources) as HelmgenError),
      });
      outputs.push({ chart, files, folder });
    } catch (error) {
      if (!(error instanceof HelmgenError)) throw error;
      if (error.origin || passesUserCode(error)) throw name(error);
      const { pinpoint } = await import("./origins/pinpoint.js");
      throw name(await pinpoint(error, chart, entry));
    }
  }
  return outputs;
}

/** The same, and then warns of JavaScript on references, which may also be the cause of an error. */
export function generateAndWarn(project: Project, out: string | undefined): Promise<Output[]> {
  return generate(project, out).finally(() => project.takeMisuses().forEach(reportWarning));
}

/** Writes every chart, or none if one is refused, and returns the changes to each. */
export async function write(outputs: readonly Output[], force: boolean | undefined): Promise<Change[][]> {
  const { writeChart } = await import("@helmgen/chart/fs");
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

/** Lets a signal such as Ctrl-C abort `work`, and ends the process once that has tidied up. */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const abort = (signal: NodeJS.Signals): void => controller.abort(signal);
  for (const signal of SIGNALS) process.on(signal, abort);
  try {
    return await work(controller.signal);
  } finally {
    for (const signal of SIGNALS) process.off(signal, abort);
    if (controller.signal.aborted) process.kill(process.pid, controller.signal.reason);
  }
}

/** The chart that was asked for, or else all that can be rendered. Helm says why a lone library cannot. */
export function choose(outputs: readonly Output[], name: string | undefined, command: Command): Output[] {
  const chosen = outputs.filter(({ chart }) =>
    name === undefined ? chart.options.type !== "library" : chart.name === name,
  );
  if (chosen.length > 0) return chosen;
  if (name === undefined) return [...outputs];
  const names = outputs.map(({ chart }) => chart.name).join(", ");
  return command.error(`error: no chart '${name}'; the entry has ${names}`);
}
