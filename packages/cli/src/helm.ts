import { spawnSync } from "node:child_process";
import { CliError } from "./errors.js";

/** Runs Helm, with no shell between. Its output goes to ours, and so do its warnings; its error is thrown. */
export function runHelm(args: readonly string[]): void {
  const helm = process.env.HELM_BIN || "helm";
  const { error, status, signal, stderr } = spawnSync(helm, args, {
    stdio: ["inherit", "inherit", "pipe"],
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (error) {
    throw new CliError(
      "HELM_NOT_FOUND",
      `this command needs Helm, and "${helm}" did not start (${(error as NodeJS.ErrnoException).code}). ` +
        "Install it (https://helm.sh/docs/intro/install/), then put it on the PATH or set HELM_BIN to its path.",
      { cause: error },
    );
  }
  // SIGPIPE only means that a reader such as `head` has seen enough.
  if (status === 0 || signal === "SIGPIPE") return void process.stderr.write(stderr);

  const message = stderr.trim().replace(/^Error: /, "") || `it ended with ${signal ?? `exit code ${status}`}`;
  const fix = message.includes("missing in charts/ directory")
    ? '\nBuild the chart, run "helm dependency update" on its folder, and give that folder as --out.'
    : "";
  throw new CliError("HELM_FAILED", `Helm failed: ${message}${fix}`);
}
