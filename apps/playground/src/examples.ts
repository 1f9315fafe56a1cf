import comments from "demo-comments/src/values.ts?raw";
import core from "demo-core/src/chart.ts?raw";
import values from "demo-from-values/values.yaml?raw";
import shop from "demo-k8s/src/chart.ts?raw";
import small from "demo-k8s/src/small.ts?raw";
import helpers from "../example/templates/_helpers.tpl?raw";
import service from "../example/templates/service.yaml?raw";
import serviceValues from "../example/values.yaml?raw";
import type { Sources } from "./model.js";

const shopParts = import.meta.glob<string>(["./*.ts", "!./{chart,main,small}.ts"], {
  base: "../../demo-k8s/src",
  query: "?raw",
  import: "default",
  eager: true,
});
const pack = import.meta.glob<string>("./*.ts", {
  base: "../../demo-team-pack/src",
  query: "?raw",
  import: "default",
  eager: true,
});

/** The menu: the demo apps' own source files, by title. The page opens with the first. */
export const EXAMPLES: ReadonlyMap<string, Sources> = new Map<string, Sources>([
  ["A small chart", { "small.ts": small }],
  [
    "A shop, with a team's pack",
    { "chart.ts": shop, ...under("", shopParts), ...under("demo-team-pack/", pack) },
  ],
  ["Core alone: nodes and blocks", { "chart.ts": core }],
  ["Comment strategies", { "values.ts": comments }],
]);

/** What "Import values" opens with. */
export const VALUES_EXAMPLE: string = values;

/** What "Import a template" opens with. */
export const TEMPLATE_EXAMPLE: Sources = {
  "templates/service.yaml": service,
  "templates/_helpers.tpl": helpers,
  "values.yaml": serviceValues,
};

function under(folder: string, files: Sources): Sources {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path.replace("./", folder), text]));
}
