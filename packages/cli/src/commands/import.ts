import { statSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { Command } from "commander";
import type { ImportFlags } from "../import/flags.js";

const EXAMPLES = `
A chart becomes a project. Helm renders both under values for each branch, and a part that differs stays Go code.
Helm is $HELM_BIN, or else helm on the PATH. A values file becomes one module.

Examples:
  helmgen import charts/web --out web
  helmgen import web-1.0.0.tgz --out web --strict --json
  helmgen import values.yaml --out values.ts
  helmgen import values.yaml --out values-type.ts --types-only --force`;

export function importCommand(program: Command): void {
  program
    .command("import")
    .description("turn a chart into a TypeScript project, or a values.yaml into a module")
    .argument("<source>", "a chart's folder, a packaged .tgz, or a values file")
    .option("-o, --out <path>", "the project's folder, or the module (default: standard output)")
    .option("--force", "replace files that exist")
    .option("--strict", "for a chart: tighter types and plainer templates, which refuse some values")
    .option(
      "--no-verify",
      "for a chart: do not check the result or compare it with the original; needs no Helm",
    )
    .option("--json", "for a chart: print the report as JSON")
    .option("--types-only", "for a values file: write only the type, so that the file stays the source")
    .addHelpText("after", EXAMPLES)
    .action(async (source: string, flags: ImportFlags, command: Command) => {
      const chart = chartAt(source);
      const { out, strict, verify, json, typesOnly } = flags;
      if (chart === undefined) {
        const misplaced = (strict && "--strict") || (!verify && "--no-verify") || (json && "--json");
        if (misplaced && statOf(source))
          command.error(`error: ${misplaced} is for a chart, and ${source} is a file`);
        return (await import("../import/values-file.js")).importValues(source, flags);
      }
      if (typesOnly) command.error(`error: --types-only is for a values file, and ${source} is a chart`);
      if (!out) return command.error("error: a chart needs --out <path>, the folder of the new project");
      return (await import("../import/chart.js")).importChart(chart, { ...flags, out });
    });
}

/** The chart that a path stands for, unless it is a values file. */
function chartAt(path: string): string | undefined {
  if (basename(path) === "Chart.yaml") return dirname(path);
  return /\.t(?:ar\.)?gz$/i.test(path) || statOf(path)?.isDirectory() ? path : undefined;
}

function statOf(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path);
  } catch {
    // Reading it will say why.
    return undefined;
  }
}
