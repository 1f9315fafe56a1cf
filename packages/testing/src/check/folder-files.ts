import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { TestingError } from "../errors.js";

/** The templates and CRDs in a folder that the chart was built into, by their path in the chart. */
export function folderFiles(folder: string | undefined): [path: string, text: string][] {
  if (folder === undefined) return [];
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new TestingError("INVALID_OPTION", `there is no folder ${folder}; build the chart into it first`);
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((path) => /^(?:templates|crds)\//.test(path) && statSync(join(folder, path)).isFile())
    .map((path) => [path, readFileSync(join(folder, path), "utf8")]);
}
