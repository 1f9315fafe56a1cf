import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { OWN_PREFIX } from "../paths.js";
import { Batch } from "./batch.js";
import type { Change } from "./plan.js";

/**
 * Makes all the changes or none, one batch after another. Every new content is first written in full to a folder that
 * Helm ignores, so the chart itself sees nothing but a burst of renames. If one fails, those before it are undone.
 */
export function apply(batches: readonly (readonly Change[])[], folder: string): void {
  const root = resolve(folder);
  mkdirSync(root, { recursive: true });
  removeAbandoned(root);
  if (batches.length === 0) return;

  const stage = join(root, `${OWN_PREFIX}${process.pid}.tmp`);
  const begun: Batch[] = [];
  mkdirSync(stage);
  try {
    for (const batch of batches.map((changes, index) => new Batch(changes, `${stage}/${index}`, root))) {
      begun.push(batch);
      batch.commit();
    }
  } catch (error) {
    for (const batch of begun.reverse()) batch.undo();
    throw error;
  } finally {
    rmSync(stage, { recursive: true, force: true });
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
