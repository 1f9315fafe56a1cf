import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Fields } from "../data.js";
import type { LoadedChart } from "./chart.js";
import { readMapping } from "./data-file.js";
import { CI_VALUES } from "./folder.js";
import { reading } from "./load.js";

/** The data of each `ci/*-values.yaml` of the chart at `path`. Those in a folder count even if .helmignore has them. */
export function ciValues(path: string | undefined, chart: LoadedChart): Record<string, Fields> {
  const folder = join(path ?? "", "ci/");
  return reading(folder, () => {
    const names =
      path !== undefined && existsSync(folder)
        ? readdirSync(folder).map((name) => `ci/${name}`)
        : [...chart.files.keys()];
    const read = (name: string): Fields =>
      readMapping(join(path ?? "", name), chart.files.get(name) ?? readFileSync(join(path ?? "", name)));
    return Object.fromEntries(
      names
        .filter((name) => CI_VALUES.test(name))
        .sort()
        .map((name) => [name, read(name)]),
    );
  });
}
