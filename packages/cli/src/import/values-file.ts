import { lstatSync, mkdirSync, readFileSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { fromValues, toTypeScript } from "@helmgen/from-values";
import { onDisk } from "../disk.js";
import { CliError } from "../errors.js";
import { uninterrupted } from "../output.js";
import { reportWarning } from "../report/errors.js";
import { say } from "../report/terminal.js";
import type { ImportFlags } from "./flags.js";

/** `helmgen import` of a values file. */
export async function importValues(file: string, { out, force, typesOnly }: ImportFlags): Promise<void> {
  const bytes = onDisk("READ_FAILED", `cannot read ${file}`, () => readFileSync(file));
  const module = toTypeScript(fromValues(bytes, { file, onWarning: reportWarning }), { typesOnly });
  if (out === undefined) return void process.stdout.write(module);

  await uninterrupted(() =>
    onDisk("WRITE_FAILED", `cannot write ${out}`, () => {
      checkFree(out, file, force);
      replace(out, module);
    }),
  );
  const packages = module.match(/(?<=^import .* from ").*(?=";$)/gm);
  say(`Wrote ${out}.${packages ? ` It needs ${packages.join(", ")}.` : ""}`);
}

function checkFree(out: string, input: string, force: boolean | undefined): void {
  const stats = lstatSync(out, { throwIfNoEntry: false });
  if (stats?.isFile() && realpathSync.native(out) === realpathSync.native(input)) {
    throw new CliError("WOULD_OVERWRITE", `${out} is the file to import; give --out another name`);
  }
  if (stats && !force) {
    throw new CliError("WOULD_OVERWRITE", `${out} exists; give --out another name, or add --force`);
  }
}

/** Writes a file whole or not at all. */
function replace(file: string, content: string): void {
  const staged = `${file}.${process.pid}.tmp`;
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(staged, content);
    renameSync(staged, file);
  } finally {
    rmSync(staged, { force: true });
  }
}
