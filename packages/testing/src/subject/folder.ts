import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { ignorer } from "@helmgen/chart/internal";
import { TestingError } from "../errors.js";
import type { SizeLimit } from "./limits.js";

/** The name that chart-testing looks for. These files count even where .helmignore hides them. */
export const CI_VALUES = /^ci\/[^/]*-values\.yaml$/;

/** What each name costs besides its content, as in an archive. Links can repeat a folder without end otherwise. */
const HEADER = 512;

/**
 * The files that Helm loads from a chart's folder, by their path in it. Like Helm, it follows symbolic links. `wants` is
 * asked about each file or folder that .helmignore hides.
 */
export function readFolder(
  root: string,
  limit: SizeLimit,
  wants = (_path: string): boolean => false,
): Map<string, Uint8Array> {
  const rules = join(root, ".helmignore");
  const isIgnored = ignorer(existsSync(rules) ? readFileSync(rules, "utf8") : "");
  const files = new Map<string, Uint8Array>();

  const descend = (prefix: string, above: readonly string[]): void => {
    const folder = join(root, prefix);
    const real = realpathSync(folder);
    if (above.includes(real))
      throw new TestingError("INVALID_CHART", `${folder} is a link to a folder that holds it`);
    for (const name of readdirSync(folder).sort()) {
      const [path, file] = [prefix + name, join(folder, name)];
      // A link that leads nowhere stops Helm even if it is ignored, and so it does here.
      const stats = statSync(file);
      if (isIgnored(path, stats.isDirectory()) && !wants(path)) continue;
      limit.add(file, HEADER);
      if (stats.isDirectory()) descend(`${path}/`, [...above, real]);
      else if (stats.isFile()) {
        limit.addFile(file, stats.size);
        files.set(path, readFileSync(file));
      } else throw new TestingError("INVALID_CHART", `${file} is no regular file; name it in .helmignore`);
    }
  };
  descend("", []);
  return files;
}
