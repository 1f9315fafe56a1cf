import {
  lstatSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  type Stats,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { parentsOf } from "../paths.js";
import type { Change } from "./plan.js";

/** Changes to different files, with their new contents staged in the chart's own layout. */
export class Batch {
  readonly #changes: readonly Change[];
  readonly #stage: string;
  readonly #root: string;
  readonly #removed: Change[] = [];

  constructor(changes: readonly Change[], stage: string, root: string) {
    this.#changes = changes;
    this.#stage = stage;
    this.#root = root;
    const folders = new Set<string>();
    mkdirSync(stage);
    for (const { path, after } of changes) {
      if (!after) continue;
      const folder = path.slice(0, path.lastIndexOf("/") + 1);
      if (!folders.has(folder)) mkdirSync(`${stage}/${folder}`, { recursive: true });
      folders.add(folder);
      writeFileSync(`${stage}/${path}`, after, { flag: "wx" });
    }
  }

  /** Removals come first, as they may make room for the rest. */
  commit(): void {
    for (const change of this.#changes) {
      if (change.after) continue;
      remove(this.#root, change.path);
      this.#removed.push(change);
    }
    moveInto(this.#stage, this.#root);
  }

  undo(): void {
    const moved = this.#changes.filter(({ path, after }) => after && !statOf(`${this.#stage}/${path}`));
    const reversed = [...moved, ...this.#removed].map(({ path, before, after }) => ({
      path,
      before: after,
      after: before,
    }));
    new Batch(reversed, `${this.#stage}.undo`, this.#root).commit();
  }
}

/** Moves what one folder holds into another. A folder that is new there moves whole, in one step. */
function moveInto(from: string, to: string): void {
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [`${from}/${entry.name}`, `${to}/${entry.name}`];
    if (entry.isDirectory() && statOf(target)?.isDirectory()) moveInto(source, target);
    else renameSync(source, target);
  }
}

function statOf(file: string): Stats | undefined {
  return lstatSync(file, { throwIfNoEntry: false });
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
