import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve, sep } from "node:path";
import type { ChartFiles } from "@helmgen/chart";
import { parentsOf } from "@helmgen/chart/internal";
import { onDisk } from "../disk.js";
import { CliError } from "../errors.js";

/** Refuses a folder for the project that would change the chart, or lose a file. */
export function checkTarget(
  out: string,
  source: string,
  paths: Iterable<string>,
  force: boolean | undefined,
): void {
  const refuse = (reason: string): never => {
    throw new CliError("WOULD_OVERWRITE", reason);
  };
  const [root, chart] = [realPath(out), realPath(source)];
  const isInChart = (path: string): boolean => (path + sep).startsWith(chart + sep);
  if (isInChart(root)) refuse(`${out} is in the chart, which is only read; give --out a folder outside it`);
  if (existsSync(root) && !lstatSync(root).isDirectory()) refuse(`${out} is a file; give --out a folder`);

  const taken: string[] = [];
  for (const path of paths) {
    if (isInChart(join(root, path)))
      refuse(`${join(out, path)} is in the chart, which is only read; give --out another folder`);
    const statOf = (inner: string): ReturnType<typeof lstatSync> =>
      lstatSync(join(root, inner), { throwIfNoEntry: false });
    const blocker = parentsOf(path).find((parent) => statOf(parent)?.isDirectory() === false);
    if (blocker)
      refuse(`${join(out, blocker)} is a file or link, and the project needs a folder there; move it`);
    if (statOf(path)?.isDirectory())
      refuse(`${join(out, path)} is a folder, and the project needs a file there; move it`);
    if (statOf(path)) taken.push(path);
  }
  if (taken.length === 0 || force) return;
  const more = taken.length > 3 ? ` and ${taken.length - 3} more` : "";
  refuse(
    `${out} has ${taken.slice(0, 3).join(", ")}${more} already; give --out another folder, or add --force`,
  );
}

/** The real path that a file has, or would have. */
function realPath(path: string): string {
  const full = resolve(path);
  return existsSync(full) ? realpathSync.native(full) : join(realPath(dirname(full)), basename(full));
}

/** Writes a whole project, or leaves the disk as it was. A new folder appears in one step. */
export function writeProject(out: string, files: ChartFiles): void {
  const root = realPath(out);
  // The staging folder is as near as can be, since a rename cannot cross file systems.
  let [home, inner] = [root, ""];
  while (!existsSync(home)) [home, inner] = [dirname(home), join(basename(home), inner)];
  const stage = mkdtempSync(join(home, ".helmgen.import-"));
  const moves: [from: string, to: string][] = [];
  const move = (from: string, to: string): void => {
    renameSync(from, to);
    moves.push([from, to]);
  };
  const moveInto = (from: string, to: string): void => {
    for (const name of readdirSync(from)) {
      const [source, target] = [join(from, name), join(to, name)];
      const existing = lstatSync(target, { throwIfNoEntry: false });
      if (existing?.isDirectory()) moveInto(source, target);
      else {
        if (existing) move(target, join(stage, `replaced-${moves.length}`));
        move(source, target);
      }
    }
  };
  try {
    writeFiles(join(stage, "new", inner), files);
    moveInto(join(stage, "new"), home);
  } catch (error) {
    for (const [from, to] of moves.reverse()) renameSync(to, from);
    rmSync(stage, { recursive: true, force: true });
    throw error;
  }
  rmSync(stage, { recursive: true, force: true });
}

/** Calls `use` with a folder that holds `files` until it is done. */
export async function inTemporaryFolder<T>(
  files: ChartFiles,
  use: (folder: string) => Promise<T>,
): Promise<T> {
  const task = `cannot write into ${tmpdir()}`;
  const folder = onDisk("WRITE_FAILED", task, () =>
    realpathSync(mkdtempSync(join(tmpdir(), "helmgen-import-"))),
  );
  try {
    onDisk("WRITE_FAILED", task, () => writeFiles(folder, files));
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function writeFiles(folder: string, files: ChartFiles): void {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content, { flag: "wx" });
  }
}
