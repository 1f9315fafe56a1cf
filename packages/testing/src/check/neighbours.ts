import { OPAQUE, valuesIn } from "@helmgen/template/internal";
import type { Use } from "../explore/formulas.js";
import { NEIGHBOUR } from "../explore/target-fields.js";
import { chartOfFiles } from "../subject/load.js";
import { textOf } from "../trace/source-map.js";
import { readChart } from "../written/read-chart.js";

/** What the hand-written templates at `paths` read, among the `files` of a chart whose other templates are generated. */
export function usesInNeighbours(
  files: ReadonlyMap<string, string | Uint8Array>,
  paths: readonly string[],
): Use[] {
  if (paths.length === 0) return [];
  const { usesByTemplate } = readChart(chartOfFiles(files));
  return paths.flatMap((path) => [
    ...(usesByTemplate.get(path) ?? []).map((use) => ({ ...use, through: [...use.through, OPAQUE.code] })),
    ...valuesIn(textOf(files.get(path))).map(
      (keys): Use => ({
        input: ["Values", ...keys],
        conditions: [],
        field: undefined,
        through: [OPAQUE.code, NEIGHBOUR],
      }),
    ),
  ]);
}
