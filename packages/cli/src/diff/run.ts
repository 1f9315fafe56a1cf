import type { Chart } from "@helmgen/chart";
import { diffCharts } from "@helmgen/testing";
import type { Command } from "commander";
import { readValues } from "../check/files.js";
import { withProgress } from "../check/progress.js";
import { isChart, printJson, subjectOf } from "../check/run.js";
import { printDiff } from "./print.js";

/** The flags of `helmgen diff`. */
export interface DiffFlags {
  readonly values?: readonly string[];
  readonly ignore?: readonly string[];
  readonly failOn: "any" | "breaking";
  readonly kubeVersion?: string;
  readonly chart?: string;
  readonly json?: boolean;
}

/** Gets a chart, and the values files beside its entry. */
export type UseChart = (chart: Chart | string, values: Record<string, object>) => Promise<void>;

/** `helmgen diff` */
export async function runDiff(old: string, fresh: string, flags: DiffFlags, command: Command): Promise<void> {
  const paths = { old: subjectOf(old), new: subjectOf(fresh) };
  if (flags.chart !== undefined && isChart(paths.old) && isChart(paths.new))
    command.error("error: --chart is for a TypeScript entry, and both of these are charts");
  const given = readValues(flags.values);
  const withChart = async (path: string, use: UseChart): Promise<void> =>
    // The compiler is loaded only for a chart that needs it.
    isChart(path) ? use(path, {}) : (await import("./entry.js")).withEntry(path, flags.chart, command, use);

  await withChart(paths.old, (oldChart, oldValues) =>
    withChart(paths.new, async (newChart, newValues) => {
      // The user's code has run, and Node would read the source map of every schema that is loaded from here on.
      process.setSourceMapsEnabled(false);
      const { ignore, kubeVersion } = flags;
      const options = { ignore, kubeVersion, values: { ...oldValues, ...newValues, ...given } };
      const report = await withProgress(fresh, (more) =>
        diffCharts(oldChart, newChart, { ...options, ...more }),
      );
      if (flags.json) printJson(report);
      else printDiff(report, paths);
      if (report.differences.some(({ group }) => flags.failOn === "any" || group !== "other"))
        process.exitCode = 1;
    }),
  );
}
