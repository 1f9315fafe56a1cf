import comments from "demo-comments/src/values.ts?raw";
import core from "demo-core/src/chart.ts?raw";
import values from "demo-from-values/values.yaml?raw";
import type { Sources } from "./model.js";

/** The menu: the demo apps' own source files, by title. The page opens with the first. */
export const EXAMPLES: ReadonlyMap<string, Sources> = new Map<string, Sources>([
  ["Core alone: nodes and blocks", { "chart.ts": core }],
  ["Comment strategies", { "values.ts": comments }],
]);

/** What "Import values" opens with. */
export const VALUES_EXAMPLE: string = values;
