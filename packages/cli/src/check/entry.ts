import { dirname } from "node:path";
import type { HelmgenError } from "@helmgen/core";
import type { CheckReport, Fault } from "@helmgen/testing";
import { Baseline, writeLcov } from "@helmgen/testing/internal";
import type { Command } from "commander";
import { withTracedProject } from "../origins/project.js";
import { choose, generate } from "../output.js";
import { reportError } from "../report/errors.js";
import { say } from "../report/terminal.js";
import { ciValues } from "./files.js";
import { type CheckFlags, commonOptions } from "./flags.js";
import { printReport } from "./print.js";
import { checkWithProgress } from "./progress.js";

/** Checks each chart of a TypeScript entry, and prints its report as soon as it is there. */
export async function checkEntry(entry: string, flags: CheckFlags, command: Command): Promise<CheckReport[]> {
  const options = commonOptions(flags);
  const baseline =
    flags.baseline === undefined ? undefined : new Baseline(flags.baseline, flags.updateBaseline);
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
      const report = await checkWithProgress(chart, {
        ...options,
        values: { ...ci, ...options.values },
        folder,
      });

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
      const final = baseline?.apply({ ...report, faults }) ?? { ...report, faults };
      reports.push(final);
      if (!flags.json) printReport(final);
    }
    // A library has no report to hold them.
    for (const misuse of project.takeMisuses()) {
      reportError(misuse, {});
      process.exitCode = 1;
    }
  });

  if (flags.lcov !== undefined)
    writeLcov(
      flags.lcov,
      reports.flatMap(({ branches }) => branches),
    );
  return reports;
}

function toFault({ code, reason, origin }: HelmgenError): Fault {
  const site = { template: "", path: [], origin };
  return { code, message: reason, site, resource: undefined, field: undefined, scenario: {}, args: [] };
}
