import { ChartError } from "../errors.js";
import { parentsOf } from "../paths.js";
import type { Folder } from "./folder.js";
import { type BuildRecord, wrote } from "./record.js";

/** A file that a build creates, replaces or removes. */
export interface Change {
  /** The path inside the chart's folder. */
  readonly path: string;
  /** The old content, or `undefined` for a new file. */
  readonly before: Uint8Array | undefined;
  /** The new content, or `undefined` for a file that is removed. */
  readonly after: Uint8Array | undefined;
}

/** What turns the folder into one that holds `files`. */
export function plan(
  files: ReadonlyMap<string, Buffer>,
  folder: Folder,
  record: BuildRecord,
  force: boolean,
): Change[] {
  const recorded = new Set([...record.files.keys(), ...(record.pending?.keys() ?? [])]);
  const removals = [...recorded]
    .filter((path) => !files.has(path) && folder.stat(path)?.isFile())
    .map((path) => ({ path, before: folder.read(path), after: undefined }));
  const removed = new Set(removals.map(({ path }) => path));

  // Where case does not count, a file that is renamed from A to a is found under both names.
  const leaving = new Map(removals.map(({ path }) => [path.toLowerCase(), folder.stat(path)?.ino]));
  const writes = [...files].flatMap(([path, after]) => {
    checkRoom(path, folder, removed);
    const renamed = leaving.get(path.toLowerCase()) === folder.stat(path)?.ino;
    const before = renamed ? undefined : folder.read(path);
    return before?.equals(after) ? [] : { path, before, after };
  });

  const changes = [...removals, ...writes];
  const losses = changes
    .filter(({ path, before }) => !force && before && !wrote(record, path, before))
    .map(({ path }) => `  ${path}: ${recorded.has(path) ? "edited since it was built" : "not from a build"}`);
  if (losses.length > 0) {
    throw new ChartError(
      "WOULD_OVERWRITE",
      `the build would lose these files in ${folder.root}:\n${losses.join("\n")}\n` +
        "Move what you want to keep into the chart's source, then force the build (--force).",
    );
  }
  return changes;
}

/** Refuses a file where `path` needs a folder, and the reverse, unless the build removes it. */
function checkRoom(path: string, folder: Folder, removed: ReadonlySet<string>): void {
  const stats = folder.stat(path);
  const files = parentsOf(path).filter((parent) => folder.stat(parent)?.isDirectory() === false);
  if (stats && !stats.isFile()) {
    const inside = folder.list(path);
    files.push(...(inside.length > 0 ? inside : [path]));
  }
  const obstacle = files.find((file) => !removed.has(file));
  if (obstacle) {
    throw new ChartError("PATH_BLOCKED", `${folder.at(obstacle)} is in the way of the file ${path}; move it`);
  }
}
