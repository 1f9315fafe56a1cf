import { ChartError } from "../errors.js";
import { GITATTRIBUTES } from "../output/dot-files.js";
import { checkPaths } from "../paths.js";
import { apply } from "./apply.js";
import { Folder } from "./folder.js";
import { hasOwnGitattributes } from "./gitattributes.js";
import { checkDefinitions } from "./hand-written.js";
import { checkHelmignore } from "./helmignore.js";
import { type Change, plan } from "./plan.js";
import { digest, printRecord, RECORD, readRecord } from "./record.js";

/** How a chart is written. */
export interface WriteOptions {
  /** Replace files that no build wrote, and replace or remove those that were edited since. */
  readonly force?: boolean | undefined;
  /** Check everything and return the changes, but write nothing. */
  readonly dryRun?: boolean | undefined;
}

/**
 * Writes a chart's files into a folder, and returns what changed. It removes what an earlier build wrote and this one
 * does not, and leaves every other file alone. If it throws, the folder is as it was.
 *
 * @example writeChart(chart.files(), "dist/web")
 */
export function writeChart(
  files: ReadonlyMap<string, string | Uint8Array>,
  folder: string,
  options: WriteOptions = {},
): Change[] {
  if (!(files instanceof Map) || typeof folder !== "string" || folder === "") {
    throw new ChartError("INVALID_OPTION", "writeChart takes chart.files() and the name of a folder");
  }
  checkPaths(files.keys());
  const bytes = new Map(Array.from(files, ([path, content]) => [path, Buffer.from(content)]));
  try {
    return write(bytes, new Folder(folder), options);
  } catch (cause) {
    if (!(cause instanceof Error && "syscall" in cause)) throw cause;
    throw new ChartError("WRITE_FAILED", `cannot write the chart to ${folder}: ${cause.message}`, {
      cause,
    });
  }
}

function write(all: ReadonlyMap<string, Buffer>, folder: Folder, options: WriteOptions): Change[] {
  const record = readRecord(folder);
  const spared = hasOwnGitattributes(all, folder, record) ? GITATTRIBUTES : undefined;
  const without = <T>(map: ReadonlyMap<string, T> = new Map()): Map<string, T> =>
    new Map([...map].filter(([path]) => path !== spared));
  const files = without(all);
  const ours = { files: without(record.files), pending: without(record.pending) };
  const changes = plan(files, folder, ours, options.force ?? false);
  checkDefinitions(files, folder, changes);
  checkHelmignore(files, folder);
  if (!options.dryRun) apply(withRecord(changes, files, folder), folder.root);
  return changes;
}

/**
 * Puts the changes between two updates of the record. The first lists both the old and the new content of each file,
 * so that the next build knows either as its own if this one is killed.
 */
function withRecord(
  changes: readonly Change[],
  files: ReadonlyMap<string, Buffer>,
  folder: Folder,
): (readonly Change[])[] {
  const digests = new Map(Array.from(files, ([path, content]) => [path, digest(content)]));
  const [before, after] = [folder.read(RECORD), printRecord({ files: digests })];
  if (changes.length === 0) return before?.equals(after) ? [] : [[{ path: RECORD, before, after }]];

  const old = new Map<string, string>();
  for (const change of changes) if (change.before) old.set(change.path, digest(change.before));
  const during = printRecord({ files: old, pending: digests });
  return [[{ path: RECORD, before, after: during }], changes, [{ path: RECORD, before: during, after }]];
}
