import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { ChartFiles } from "@helmgen/chart";
import { HelmgenError } from "@helmgen/core";
import { fromValues } from "@helmgen/from-values";
import { plainData } from "@helmgen/template/internal";
import { CliError } from "../errors.js";

type File = readonly [name: string, content: string | Uint8Array];

const YAML = /\.(?:ya?ml|json)$/;
/** The name that chart-testing looks for. */
const CI_VALUES = /-values\.yaml$/;

/** The text of each file, and of each YAML file in a folder, by its name. */
export function readTexts(paths: readonly string[] = []): Record<string, string> {
  return Object.fromEntries(readAll(paths, YAML).map(([name, bytes]) => [name, bytes.toString()]));
}

/** The data of each values file, and of each YAML file in a folder, by its name. */
export function readValues(paths: readonly string[] = []): Record<string, object> {
  return Object.fromEntries(readAll(paths, YAML).map(imported));
}

/** The data of the files `ci/*-values.yaml` among a chart's own, and in `folders`. */
export function ciValues(files: ChartFiles, folders: readonly string[]): Record<string, object> {
  const own = [...files].filter(([path]) => path.startsWith("ci/") && CI_VALUES.test(path));
  const others = readAll(folders.map((folder) => join(folder, "ci")).filter(existsSync), CI_VALUES);
  return Object.fromEntries([...own, ...others].map(imported));
}

function readAll(paths: readonly string[], pattern: RegExp): [name: string, bytes: Buffer][] {
  return paths.flatMap((path) => {
    try {
      if (!statSync(path).isDirectory()) return [[path, readFileSync(path)]];
    } catch (cause) {
      const reason = `cannot read ${path} (${(cause as NodeJS.ErrnoException).code})`;
      throw new CliError("READ_FAILED", reason, { cause });
    }
    const names = readdirSync(path).filter((name) => pattern.test(name));
    return readAll(
      names.sort().map((name) => join(path, name)),
      pattern,
    );
  });
}

/** Reads a file as `helmgen import` does: in any of its encodings, and within its limits. */
function imported([file, content]: File): [name: string, data: object] {
  try {
    return [file, plainData(fromValues(content, { file }), []) as object];
  } catch (cause) {
    // These two faults have one code in `checkChart()`, and so in this command.
    if (!(cause instanceof HelmgenError) || !["NOT_A_MAPPING", "MULTIPLE_DOCUMENTS"].includes(cause.code))
      throw cause;
    const reason = `${file} must hold one mapping of values; ${cause.reason}`;
    throw new CliError("INVALID_OPTION", reason, { origin: cause.origin, cause });
  }
}
