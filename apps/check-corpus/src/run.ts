import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { CheckReport } from "@helmgen/testing";

const BIN = join(dirname(createRequire(import.meta.url).resolve("@helmgen/cli/package.json")), "bin.js");

/** One run of `helmgen check`. It has a report, or else it crashed. */
export interface Run {
  readonly report?: CheckReport;
  readonly crash?: string;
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
  const start = performance.now();
  const { stdout, stderr, error, signal } = spawnSync(process.execPath, [BIN, "check", folder, "--json"], {
    env: { ...process.env, HELM_BIN: helm },
    encoding: "utf8",
    maxBuffer: Infinity,
    timeout: timeout * 1000,
  });
  const milliseconds = performance.now() - start;
  if (!error && !signal && stdout.startsWith("[")) return { report: JSON.parse(stdout)[0], milliseconds };
  return {
    crash: error ? `no result in ${timeout} s` : stderr.trim() || `it ended with ${signal}`,
    milliseconds,
  };
}

/** The median milliseconds of three runs of `helm template`. */
export function timeTemplate(folder: string, { helm }: Tools): number {
  const times = Array.from({ length: 3 }, () => {
    const start = performance.now();
    spawnSync(helm, ["template", folder], { stdio: "ignore" });
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[1] as number;
}
