import { readChartSource } from "@helmgen/testing/internal";
import { onDisk } from "../disk.js";
import { uninterrupted } from "../output.js";
import { say } from "../report/terminal.js";
import { nextSteps } from "../scaffold/install.js";
import { settingsFiles } from "../scaffold/project.js";
import { convert } from "./convert.js";
import type { ImportFlags } from "./flags.js";
import { printReport } from "./print.js";
import { checkTarget, writeProject } from "./write.js";

/** What an imported project needs beyond one from `init`. */
const PACKAGES = ["from-values"];

/** `helmgen import` of a chart. */
export async function importChart(
  path: string,
  flags: ImportFlags & { readonly out: string },
): Promise<void> {
  const { out, force } = flags;
  const { files, ignored } = readChartSource(path);
  const check = (paths: Iterable<string>): void =>
    onDisk("WRITE_FAILED", `cannot write into ${out}`, () => checkTarget(out, path, paths, force));
  // Most refusals can come before the long part.
  check([...settingsFiles("").keys(), "chart.ts", "values.ts"]);

  const { imported, comparison } = await convert(path, files, flags);
  const packageName = imported.report.chart.toLowerCase().replace(/[^\w.-]+/g, "-");
  const project = new Map([...settingsFiles(packageName, PACKAGES), ...imported.files]);
  check(project.keys());
  await uninterrupted(() =>
    onDisk("WRITE_FAILED", `cannot write into ${out}`, () => writeProject(out, project)),
  );

  const report = { ...imported.report, ignored, comparison: comparison ?? null };
  if (comparison?.differences.length) process.exitCode = 1;
  if (flags.json) return void process.stdout.write(`${JSON.stringify(report, null, 2)}\n`);
  printReport(report);
  say(`\nWrote the project into ${out}. Next:\n`);
  nextSteps(out, PACKAGES).forEach(say);
}
