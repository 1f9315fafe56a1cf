import { spawnSync } from "node:child_process";
import { findHelm, helmFailed, helmNotFound } from "./executable.js";

/**
 * Runs Helm as the user would, in their environment and with no shell between. Its output goes to ours, and so do its
 * warnings; its error is thrown.
 */
export function runHelm(args: readonly string[]): void {
  const helm = findHelm();
  const { error, status, signal, stderr } = spawnSync(helm, args, {
    stdio: ["inherit", "inherit", "pipe"],
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (error) throw helmNotFound(helm, error);
  // SIGPIPE only means that a reader such as `head` has seen enough.
  if (status === 0 || signal === "SIGPIPE") return void process.stderr.write(stderr);

  const message = stderr.trim().replace(/^Error: /, "") || `it ended with ${signal ?? `exit code ${status}`}`;
  const fix = message.includes("missing in charts/ directory")
    ? '\nBuild the chart, run "helm dependency update" on its folder, and give that folder as --out.'
    : "";
  throw helmFailed(message + fix);
}
