import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { ChartError } from "../errors.js";
import { pathFault } from "../paths.js";

/**
 * Reads files and whole folders, for a chart's `files`. Each has the same path in the chart as it has from the folder of
 * the module whose URL is `beside`.
 *
 * @example defineChart({ name: "web", version: "1.0.0", files: readFiles(import.meta.url, ["README.md", "crds"]) })
 */
export function readFiles(beside: string | URL, paths: readonly string[]): Record<string, Uint8Array> {
  if (!String(beside).startsWith("file:") || !Array.isArray(paths))
    throw new ChartError("INVALID_OPTION", "readFiles takes import.meta.url and an array of paths");
  const root = fileURLToPath(new URL(".", beside));

  const read = (path: string): [string, Uint8Array][] => {
    const file = join(root, path);
    if (!statSync(file).isDirectory()) return [[path, readFileSync(file)]];
    return readdirSync(file)
      .sort()
      .flatMap((name) => read(`${path}/${name}`));
  };

  const entries = paths.flatMap((path) => {
    const fault = pathFault(path);
    if (fault) throw new ChartError("INVALID_PATH", `the path ${JSON.stringify(path)} ${fault}`);
    try {
      return read(path);
    } catch (cause) {
      throw new ChartError("READ_FAILED", `cannot read ${path}: ${(cause as Error).message}`, { cause });
    }
  });
  return Object.fromEntries(entries);
}
