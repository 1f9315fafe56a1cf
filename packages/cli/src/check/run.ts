import { dirname } from "node:path";
import type { HelmgenError } from "@helmgen/core";
import { type CheckReport, checkChart, type Fault } from "@helmgen/testing";
import type { Command } from "commander";
import { withTracedProject } from "../origins/project.js";
import { choose, generate, interruptible } from "../output.js";
import { reportError } from "../report/errors.js";
import { say, shortName } from "../report/terminal.js";
import { ciValues, readTexts, readValues } from "./files.js";
import { printReport } from "./print.js";

export interface CheckFlags {
  readonly values?: readonly string[];
  readonly crd?: readonly string[];
  readonly kubeVersion?: string;
  readonly out?: string;
  readonly chart?: string;
  readonly json?: boolean;
}

export async function runCheck(entry: string, flags: CheckFlags, command: Command): Promise<void> {
  const [values, crds] = [readValues(flags.values), readTexts(flags.crd)];
  const reports: CheckReport[] = [];

  await withTracedProject(entry, async (project) => {
    const outputs = choose(await generate(project, flags.out), flags.chart, command);
    // The user's code has run, and Node would read the source map of every schema that is loaded from here on.
    process.setSourceMapsEnabled(false);
    for (const output of outputs) {
      const { chart } = output;
      if (chart.options.type === "library") {
        say(`${chart.name} is a library, which Helm cannot render; check a chart that uses it.`);
        continue;
      }
      const folder = flags.out === undefined ? undefined : output.folder;
      // Values beside an entry with several charts could be for any of them.
      const ci = ciValues(output.files, [
        ...(project.several ? [] : [dirname(entry)]),
        ...(folder ? [folder] : []),
      ]);
      const report = await interruptible((signal) =>
        checkChart(chart, {
          values: { ...ci, ...values },
          crds,
          kubeVersion: flags.kubeVersion,
          folder,
          signal,
          onProgress: progress(chart.name),
        }),
      ).finally(clearProgress);

      const render = [
        ...(entry === "chart.ts" ? [] : [entry]),
        ...(project.several ? [`--chart=${chart.name}`] : []),
        ...(flags.out === undefined ? [] : [`--out=${flags.out}`]),
      ];
      // The charts of an entry share its code, so its faults go into the first report.
      const faults = [...project.takeMisuses().map(toFault), ...report.faults].map((fault) => ({
        ...fault,
        args: [...render, ...fault.args],
      }));
      reports.push({ ...report, faults });
      if (!flags.json) printReport({ ...report, faults });
    }
    // A library has no report to hold them.
    for (const misuse of project.takeMisuses()) {
      reportError(misuse, {});
      process.exitCode = 1;
    }
  });

  const relative = (key: string, value: unknown): unknown =>
    key === "origin" && isOrigin(value) ? { ...value, file: shortName(value.file) } : value;
  if (flags.json) process.stdout.write(`${JSON.stringify(reports, relative, 2)}\n`);
  if (reports.some(({ faults }) => faults.length > 0)) process.exitCode = 1;
}

function toFault({ code, reason, origin }: HelmgenError): Fault {
  const site = { template: "", path: [], origin };
  return { code, message: reason, site, resource: undefined, field: undefined, scenario: {}, args: [] };
}

function isOrigin(value: unknown): value is { file: string } {
  return (
    typeof value === "object" &&
    value !== null &&
    "line" in value &&
    typeof Reflect.get(value, "file") === "string"
  );
}

function progress(name: string): (done: number, total: number) => void {
  return (done, total) => {
    clearProgress();
    if (process.stderr.isTTY) process.stderr.write(`${name}: ${done} of ${total} renders`);
  };
}

function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
}
