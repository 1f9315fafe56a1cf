import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { ChartFiles } from "@helmgen/chart";
import { HelmgenError } from "@helmgen/core";

const YAML = /\.(?:ya?ml|json)$/;
/** The name that chart-testing looks for. */
const CI_VALUES = /-values\.yaml$/;

/** The text of each file, and of each YAML file in a folder, by its name. */
export function readAll(paths: readonly string[] = [], pattern: RegExp = YAML): Record<string, string> {
  const read = (path: string): [string, string][] => {
    try {
      if (!statSync(path).isDirectory()) return [[path, readFileSync(path, "utf8")]];
    } catch (cause) {
      throw new HelmgenError(
        "READ_FAILED",
        `cannot read ${path} (${(cause as NodeJS.ErrnoException).code})`,
        { cause },
      );
    }
    return readdirSync(path)
      .filter((name) => pattern.test(name))
      .sort()
      .flatMap((name) => read(join(path, name)));
  };
  return Object.fromEntries(paths.flatMap(read));
}

/** The files `ci/*-values.yaml` among a chart's own, and in `folders`. */
export function ciValues(files: ChartFiles, folders: readonly string[]): Record<string, string> {
  const own = [...files].filter(([path]) => path.startsWith("ci/") && CI_VALUES.test(path));
  return {
    ...Object.fromEntries(own.map(([path, content]) => [path, Buffer.from(content).toString()])),
    ...readAll(folders.map((folder) => join(folder, "ci")).filter(existsSync), CI_VALUES),
  };
}
