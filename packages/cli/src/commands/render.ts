import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { HelmgenError } from "@helmgen/core";
import { type Command, Option } from "commander";
import { withProject } from "../load/project.js";
import { choose, generateAndWarn, type Output, uninterrupted, write } from "../output.js";

interface Options {
  readonly out?: string;
  readonly chart?: string;
  readonly release: string;
}

const HELM_FLAGS = {
  "-f, --values <file>": "a values file",
  "--set <key=value>": "a value",
  "--set-string <key=value>": "a value that is a string",
  "--set-json <key=json>": "a value as JSON",
  "--set-file <key=file>": "a value from a file",
  "--set-literal <key=value>": "a string, with no escapes",
  "-s, --show-only <template>": "only this template, such as templates/service.yaml",
  "-n, --namespace <name>": "the release's namespace",
  "-a, --api-versions <version>": "an API version that the cluster has",
  "--kube-version <version>": "the cluster's version",
  "--include-crds": "show the CRDs too",
  "--is-upgrade": "render an upgrade, not an install",
  "--no-hooks": "leave out hooks",
  "--skip-tests": "leave out tests",
  "--skip-schema-validation": "do not check the values",
  "--debug": "show output that is not valid YAML",
};

const EXAMPLES = `
Any other flag of "helm template" goes after --. Helm is $HELM_BIN, or else helm on the PATH.

Examples:
  helmgen render -f production.yaml --set replicas=3
  helmgen render --show-only templates/service.yaml --namespace shop
  helmgen render -- --output-dir manifests`;

export function render(program: Command): void {
  const command = program
    .command("render")
    .description('build the chart, then run "helm template" on it')
    .usage("[options] [entry] [-- helm flags]")
    .argument("[entry]", 'the file that exports a chart, or several (default: "chart.ts")')
    .allowExcessArguments()
    .option("-o, --out <dir>", "build here, beside hand-written files (default: a temporary folder)")
    .option("--chart <name>", "only this one of several charts")
    .option("--release <name>", "the release's name", "release-name")
    .addHelpText("after", EXAMPLES);

  const flags: string[] = [];
  for (const [spelling, description] of Object.entries(HELM_FLAGS)) {
    const option = new Option(spelling, description).helpGroup("Flags for Helm:");
    command.addOption(option).on(`option:${option.name()}`, (value?: string) => {
      flags.push(option.required ? `${option.long}=${value}` : `${option.long}`);
    });
  }

  command.action(async (_: unknown, options: Options) => {
    // Commander lists what follows "--" among the arguments.
    const dashes = process.argv.indexOf("--");
    const rest = dashes < 0 ? [] : process.argv.slice(dashes + 1);
    const [entry = "chart.ts", extra] = command.args.slice(0, command.args.length - rest.length);
    if (extra) command.error(`error: unexpected argument '${extra}'; name the release with --release`);

    const { runHelm } = await import("@helmgen/testing/internal");
    let current: Output | undefined;
    try {
      await withProject(entry, async (project) => {
        const outputs = choose(await generateAndWarn(project, options.out), options.chart, command);
        const template = (output: Output, folder: string): void => {
          current = output;
          runHelm(["template", ...flags, ...rest, "--", options.release, resolve(folder)]);
        };
        if (options.out === undefined) return inTemporaryFolder(outputs, template);
        await write(outputs, false);
        for (const output of outputs) template(output, output.folder);
      });
    } catch (error) {
      if (!current || !(error instanceof HelmgenError) || error.code !== "HELM_FAILED") throw error;
      const { traced } = await import("../check/trace.js");
      const folder = options.out === undefined ? undefined : current.folder;
      throw await traced(error, {
        entry,
        chart: current.chart.name,
        release: options.release,
        flags,
        folder,
      });
    }
  });
}

async function inTemporaryFolder(
  outputs: readonly Output[],
  use: (output: Output, folder: string) => void,
): Promise<void> {
  const { writeChart } = await import("@helmgen/chart/fs");
  await uninterrupted(() => {
    const parent = mkdtempSync(join(tmpdir(), "helmgen-"));
    try {
      for (const output of outputs) {
        const folder = join(parent, output.chart.name);
        // With `helmignore: false` the chart brings none, and a build needs one.
        writeChart(new Map([[".helmignore", ".helmgen.*\n"], ...output.files]), folder);
        use(output, folder);
      }
    } finally {
      rmSync(parent, { recursive: true, force: true });
    }
  });
}
