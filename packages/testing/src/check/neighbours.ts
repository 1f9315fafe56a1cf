import { OPAQUE, valuesIn } from "@helmgen/template/internal";
import type { Use } from "../explore/formulas.js";
import { NEIGHBOUR } from "../explore/target-fields.js";
import type { Reading } from "../written/read-chart.js";

/** What the hand-written templates at `paths` read, in a chart whose other templates are generated. */
export function usesInNeighbours({ usesByTemplate, sources }: Reading, paths: readonly string[]): Use[] {
  return paths.flatMap((path) => [
    ...(usesByTemplate.get(path) ?? []).map((use) => ({ ...use, through: [...use.through, OPAQUE.code] })),
    ...valuesIn(sources.files.get(path)?.text ?? "").map(
      (keys): Use => ({
        input: ["Values", ...keys],
        conditions: [],
        field: undefined,
        through: [OPAQUE.code, NEIGHBOUR],
      }),
    ),
  ]);
}
