import { existsSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { CheckReport } from "@helmgen/testing";
import type { Command } from "commander";
import { CliError } from "../errors.js";
import { shortName } from "../report/terminal.js";
import { type CheckFlags, commonOptions } from "./flags.js";
import { printReport } from "./print.js";
import { checkWithProgress } from "./progress.js";

const ENTRY = "chart.ts";

/** `helmgen check` */
export async function runCheck(
  given: string | undefined,
  flags: CheckFlags,
  command: Command,
): Promise<void> {
  if (flags.updateBaseline && flags.baseline === undefined)
    command.error("error: --update-baseline needs --baseline <file>, the file to write");
  const subject = subjectOf(given);
  const reports = isChart(subject)
    ? [await checkPath(subject, flags, command)]
    : // The compiler is loaded only for a chart that needs it.
      await (await import("./entry.js")).checkEntry(subject, flags, command);

  if (flags.json) printJson(reports);
  if (reports.some(({ faults }) => faults.length > 0)) process.exitCode = 1;
}

/** Prints a report, with its TypeScript files as the user would name them. */
export function printJson(report: unknown): void {
  const relative = (key: string, value: unknown): unknown =>
    key === "origin" && isOrigin(value) ? { ...value, file: shortName(value.file) } : value;
  process.stdout.write(`${JSON.stringify(report, relative, 2)}\n`);
}

/** What to check: a chart's folder, an archive or a TypeScript entry. */
export function subjectOf(given: string | undefined): string {
  const holds = (name: string): boolean => existsSync(join(given ?? ".", name));
  if (given === undefined) return holds("Chart.yaml") && !holds(ENTRY) ? "." : ENTRY;
  if (!existsSync(given)) {
    const reason = `there is no file or folder ${given}; name a chart's folder, a .tgz or a TypeScript entry`;
    throw new CliError("ENTRY_NOT_FOUND", reason);
  }
  if (basename(given) === "Chart.yaml") return dirname(given);
  return holds(ENTRY) && !holds("Chart.yaml") ? join(given, ENTRY) : given;
}

export function isChart(path: string): boolean {
  return /\.t(?:ar\.)?gz$/i.test(path) || (existsSync(path) && statSync(path).isDirectory());
}

async function checkPath(path: string, flags: CheckFlags, command: Command): Promise<CheckReport> {
  for (const flag of ["out", "chart"] as const) {
    if (flags[flag] !== undefined)
      command.error(`error: --${flag} is for a TypeScript entry, and ${path} is a chart`);
  }
  const { baseline, updateBaseline, lcov } = flags;
  const report = await checkWithProgress(path, { ...commonOptions(flags), baseline, updateBaseline, lcov });
  if (!flags.json) printReport(report, path);
  return report;
}

function isOrigin(value: unknown): value is { file: string } {
  return (
    typeof value === "object" &&
    value !== null &&
    "line" in value &&
    typeof Reflect.get(value, "file") === "string"
  );
}
