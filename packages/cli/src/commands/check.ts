import type { Command } from "commander";
import type { CheckFlags } from "../check/run.js";

const EXAMPLES = `
Files named ci/*-values.yaml, beside the entry or in the chart, are always rendered too.
Helm is $HELM_BIN, or else helm on the PATH.

Examples:
  helmgen check
  helmgen check -f production.yaml --crd crds/ --json`;

export function check(program: Command): void {
  const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];
  program
    .command("check")
    .description("render every branch with Helm, and validate the result")
    .argument("[entry]", "the file that exports a chart, or several", "chart.ts")
    .option("-f, --values <file>", "a values file to render too; each is rendered by itself", collect)
    .option("--crd <path>", "a file or folder of CustomResourceDefinitions to validate with", collect)
    .option("--kube-version <version>", "render and validate for this version of Kubernetes alone")
    .option("-o, --out <dir>", "where the chart was built, for its hand-written files and dependencies")
    .option("--chart <name>", "only this one of several charts")
    .option("--json", "print the report as JSON")
    .addHelpText("after", EXAMPLES)
    // Loaded only now, so that the other commands do not pay for it.
    .action(async (entry: string, flags: CheckFlags, command: Command) =>
      (await import("../check/run.js")).runCheck(entry, flags, command),
    );
}
