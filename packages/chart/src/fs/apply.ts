import { mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, unlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { OWN_PREFIX, parentsOf } from "../paths.js";
import type { Change } from "./plan.js";

/**
 * Makes all the changes or none. Every new content is first written in full to a folder that Helm ignores, so the
 * chart itself sees nothing but a burst of renames. If one fails, those before it are undone.
 */
export function apply(changes: readonly Change[], folder: string): void {
  const root = resolve(folder);
  mkdirSync(root, { recursive: true });
  removeAbandoned(root);
  if (changes.length === 0) return;

  const stage = join(root, `${OWN_PREFIX}${process.pid}.tmp`);
  const prepare = (path: string, content: Uint8Array | undefined, name: string): (() => void) => {
    if (!content) return () => remove(root, path);
    const staged = `${stage}/${name}`;
    writeFileSync(staged, content, { flag: "wx" });
    return () => move(staged, `${root}/${path}`);
  };

  mkdirSync(stage);
  let done = 0;
  try {
    for (const step of changes.map(({ path, after }, index) => prepare(path, after, `${index}`))) {
      step();
      done++;
    }
  } catch (error) {
    for (const { path, before } of changes.slice(0, done).reverse()) prepare(path, before, "undo")();
    throw error;
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

/** Renames a file, and makes the folders that its new name needs. */
function move(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    mkdirSync(dirname(to), { recursive: true });
    renameSync(from, to);
  }
}

/** Removes a file, and the folders that this leaves empty. */
function remove(root: string, path: string): void {
  unlinkSync(join(root, path));
  for (const parent of parentsOf(path).reverse()) {
    try {
      rmdirSync(join(root, parent));
    } catch {
      return;
    }
  }
}

/** Removes what builds that were killed had staged. */
function removeAbandoned(root: string): void {
  for (const name of readdirSync(root).filter((name) => name.startsWith(OWN_PREFIX))) {
    const pid = Number(/^(\d+)\.tmp$/.exec(name.slice(OWN_PREFIX.length))?.[1]);
    if (pid === process.pid || (pid > 0 && !isRunning(pid))) rmSync(join(root, name), { recursive: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
