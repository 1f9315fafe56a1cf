import { type Command, Option } from "commander";
import type { DiffFlags } from "../diff/run.js";

const EXAMPLES = `
Each of the two is a chart's folder, a packaged .tgz, or a TypeScript entry.
Their files named ci/*-values.yaml are always rendered too. No cluster is contacted.
Helm is $HELM_BIN, or else helm on the PATH.
It exits with 0 if they render the same, and with 1 if not.

Examples:
  helmgen diff web-1.0.0.tgz charts/web
  helmgen diff charts/web chart.ts -f production.yaml
  helmgen diff old new --ignore helm.sh/chart --fail-on breaking`;

export function diff(program: Command): void {
  const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];
  program
    .command("diff")
    .description("compare what two charts render, under values for every branch of each")
    .argument("<old>", "the chart as it was")
    .argument("<new>", "the chart as it is now")
    .option("-f, --values <file>", "a values file to render too; each is rendered by itself", collect)
    .option("--ignore <field>", "a field to leave out, such as helm.sh/chart or spec.replicas", collect)
    .addOption(
      new Option(
        "--fail-on <differences>",
        "breaking: exit with 1 only if an upgrade or old values would fail",
      )
        .choices(["any", "breaking"])
        .default("any"),
    )
    .option("--kube-version <version>", "render for this version of Kubernetes alone")
    .option("--chart <name>", "this one of an entry's several charts")
    .option("--json", "print the report as JSON")
    .addHelpText("after", EXAMPLES)
    // Loaded only now, so that the other commands do not pay for it.
    .action(async (old: string, fresh: string, flags: DiffFlags, command: Command) =>
      (await import("../diff/run.js")).runDiff(old, fresh, flags, command),
    );
}
