import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { Command } from "commander";
import { onDisk } from "../disk.js";
import { CliError } from "../errors.js";
import { say } from "../report/terminal.js";
import { nextSteps } from "../scaffold/install.js";
import { chartName, projectFiles } from "../scaffold/project.js";

export function init(program: Command): void {
  program
    .command("init")
    .description("start a project whose chart stands in for the one from helm create")
    .argument("[dir]", "the project's folder, which also names the chart", ".")
    .addHelpText("after", "\nExample:\n  helmgen init web")
    .action((folder: string) => {
      const name = chartName(basename(resolve(folder)));
      const files = projectFiles(name);
      onDisk("WRITE_FAILED", `cannot write into ${folder}`, () => create(folder, files));
      say(`Created the chart ${name} in ${folder}: ${[...files.keys()].join(", ")}. Next:\n`);
      nextSteps(folder).forEach(say);
    });
}

/** Writes nothing if any of the files is there. */
function create(folder: string, files: ReadonlyMap<string, string>): void {
  mkdirSync(folder, { recursive: true });
  const taken = [...files.keys()].filter((file) => lstatSync(join(folder, file), { throwIfNoEntry: false }));
  if (taken.length > 0) {
    const reason = `${resolve(folder)} has ${taken.join(", ")} already; name a new folder, as in "helmgen init web"`;
    throw new CliError("WOULD_OVERWRITE", reason);
  }
  for (const [file, text] of files) writeFileSync(join(folder, file), text, { flag: "wx" });
}
