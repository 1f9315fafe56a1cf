import type { Command } from "commander";
import type { CheckFlags } from "../check/flags.js";

const EXAMPLES = `
Without an argument, it checks chart.ts, or else the current folder if that has a Chart.yaml.
Files named ci/*-values.yaml, beside the entry or in the chart, are always rendered too.
Helm is $HELM_BIN, or else helm on the PATH.

Examples:
  helmgen check
  helmgen check charts/web -f production.yaml --crd crds/
  helmgen check web-1.0.0.tgz --json
  helmgen check charts/web --baseline accepted.json --update-baseline`;

export function check(program: Command): void {
  const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];
  program
    .command("check")
    .description("render every branch with Helm, and validate the result")
    .argument("[chart]", "a chart's folder, a packaged .tgz, or the TypeScript file that exports charts")
    .option("-f, --values <file>", "a values file to render too; each is rendered by itself", collect)
    .option("--crd <path>", "a file or folder of CustomResourceDefinitions to validate with", collect)
    .option("--kube-version <version>", "render and validate for this version of Kubernetes alone")
    .option("--awkward", "also try nulls and awkward text in a hand-written chart")
    .option("--baseline <file>", "a file of accepted faults, which are left out")
    .option("--update-baseline", "write the faults that are found to the baseline file")
    .option("--save <dir>", "write each set of values that is rendered as a YAML file")
    .option("--lcov <file>", "write the coverage of branches in LCOV's format")
    .option(
      "-o, --out <dir>",
      "where a TypeScript chart was built, for its hand-written files and dependencies",
    )
    .option("--chart <name>", "only this one of several charts")
    .option("--json", "print the report as JSON")
    .addHelpText("after", EXAMPLES)
    // Loaded only now, so that the other commands do not pay for it.
    .action(async (chart: string | undefined, flags: CheckFlags, command: Command) =>
      (await import("../check/run.js")).runCheck(chart, flags, command),
    );
}
