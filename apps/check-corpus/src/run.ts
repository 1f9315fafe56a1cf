import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { CheckReport } from "@helmgen/testing";

const BIN = join(dirname(createRequire(import.meta.url).resolve("@helmgen/cli/package.json")), "bin.js");
const STATUS = "/proc/self/stat";
export const TEMPLATE_RUNS = 4;

/** One run of `helmgen check`. It has a report, or else it crashed. */
export interface Run {
  readonly report?: CheckReport;
  readonly crash?: string;
  /** Of processor time, Helm's included. */
  readonly milliseconds: number;
}

/** How the programs are run. */
export interface Tools {
  readonly helm: string;
  /** The seconds after which a check counts as a crash. */
  readonly timeout: number;
}

/** Checks a chart with the command, as a user would. */
export function runCheck(folder: string, { helm, timeout }: Tools): Run {
  const start = timeOfChildren();
  const { stdout, stderr, error, signal } = spawnSync(process.execPath, [BIN, "check", folder, "--json"], {
    env: { ...process.env, HELM_BIN: helm },
    encoding: "utf8",
    maxBuffer: Infinity,
    timeout: timeout * 1000,
  });
  const milliseconds = timeOfChildren() - start;
  if (!error && !signal && stdout.startsWith("[")) return { report: JSON.parse(stdout)[0], milliseconds };
  return {
    crash: error ? `no result in ${timeout} s` : stderr.trim() || `it ended with ${signal}`,
    milliseconds,
  };
}

/** The mean milliseconds of a few runs of `helm template`. */
export function timeTemplate(folder: string, { helm }: Tools): number {
  const start = timeOfChildren();
  for (let run = 0; run < TEMPLATE_RUNS; run++) spawnSync(helm, ["template", folder], { stdio: "ignore" });
  return (timeOfChildren() - start) / TEMPLATE_RUNS;
}

/**
 * The milliseconds of processor time that ended child processes have taken, which other work on the machine does not
 * change. Only Linux tells, so elsewhere this is the clock's time.
 */
function timeOfChildren(): number {
  if (!existsSync(STATUS)) return performance.now();
  const fields = readFileSync(STATUS, "utf8")
    .replace(/^.*\) /s, "")
    .split(" ");
  // cutime and cstime, in hundredths of a second.
  return 10 * (Number(fields[13]) + Number(fields[14]));
}
