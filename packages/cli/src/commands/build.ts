import { type Command, Option } from "commander";
import type { Project } from "../load/evaluate.js";
import { watchProject, withProject } from "../load/project.js";
import { generateAndWarn, write } from "../output.js";
import { reportError } from "../report/errors.js";
import { count, say } from "../report/terminal.js";

interface Options {
  readonly out?: string;
  readonly force?: boolean;
  readonly check?: boolean;
  readonly watch?: boolean;
}

const EXAMPLES = `
Examples:
  helmgen build                            chart.ts into dist/<name>
  helmgen build src/web.ts --out chart     another entry and folder
  helmgen build --out chart --check        in CI: is the committed chart current?`;

export function build(program: Command): void {
  program
    .command("build")
    .description("write the chart into a folder")
    .argument("[entry]", "the file that exports a chart, or several", "chart.ts")
    .option("-o, --out <dir>", "the chart's folder; with several charts, their parent (default: dist/<name>)")
    .option("--force", "replace files that no build wrote, or that were edited since")
    .addOption(
      new Option("--check", "write nothing; show a diff and exit 1 on drift").conflicts(["watch", "force"]),
    )
    .option("-w, --watch", "build again when the entry or a file that it imports changes")
    .addHelpText("after", EXAMPLES)
    .action(async (entry: string, options: Options) => {
      const run = (project: Project): Promise<void> => (options.check ? compare : update)(project, options);
      if (!options.watch) return withProject(entry, run);
      await watchProject(entry, run, (error) => reportError(error, program.opts()));
      say(`Watching ${entry} and its imports. Press Ctrl-C to stop.`);
    });
}

async function update(project: Project, { out, force }: Options): Promise<void> {
  const outputs = await generateAndWarn(project, out);
  const changes = await write(outputs, force);
  for (const [index, { chart, folder }] of outputs.entries()) {
    const changed = changes[index]?.length;
    say(`Built ${chart.name} in ${folder}: ${changed ? `${count(changed, "file")} changed` : "no change"}.`);
  }
}

async function compare(project: Project, { out }: Options): Promise<void> {
  const { writeChart } = await import("@helmgen/chart/fs");
  const { formatDiff } = await import("../report/diff.js");
  for (const { files, folder } of await generateAndWarn(project, out)) {
    const changes = writeChart(files, folder, { dryRun: true, force: true });
    for (const change of changes) process.stdout.write(formatDiff(change, folder));
    if (changes.length === 0) {
      say(`${folder} is up to date.`);
    } else {
      say(
        `${folder} is out of date in ${count(changes.length, "file")}. Build without --check to update it.`,
      );
      process.exitCode = 1;
    }
  }
}
