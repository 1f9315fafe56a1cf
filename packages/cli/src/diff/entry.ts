import { dirname } from "node:path";
import type { Command } from "commander";
import { ciValues } from "../check/files.js";
import { withTracedProject } from "../origins/project.js";
import { choose, generateAndWarn } from "../output.js";
import type { UseChart } from "./run.js";

/** Loads a TypeScript entry, and hands its one chart, or the one called `name`, to `use`. */
export function withEntry(
  entry: string,
  name: string | undefined,
  command: Command,
  use: UseChart,
): Promise<void> {
  return withTracedProject(entry, async (project) => {
    const outputs = choose(await generateAndWarn(project, undefined), name, command);
    const [output] = outputs;
    if (!output || outputs.length > 1) {
      const names = outputs.map(({ chart }) => chart.name).join(", ");
      return command.error(`error: ${entry} has several charts; choose one with --chart: ${names}`);
    }
    // Values beside an entry with several charts could be for any of them.
    await use(output.chart, ciValues(new Map(), project.several ? [] : [dirname(entry)]));
  });
}
