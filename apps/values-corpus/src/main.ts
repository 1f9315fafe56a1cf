import { statSync } from "node:fs";
import { helms } from "@helmgen/test-kit";
import { filesOf, importCharts, readCharts } from "./charts.js";
import { type Figure, report } from "./figure.js";
import { reportLength } from "./length.js";
import { moduleFigures } from "./modules.js";
import { commentsOf, kept, linesOf, sameData } from "./round-trip.js";
import { schemaFigures } from "./schemas.js";

const [folder = "", ...extra] = process.argv.slice(2);
const sources = statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readCharts(folder) : [];
if (sources.length === 0 || extra.length > 0) {
  console.error(
    "Usage: pnpm corpus FOLDER, where FOLDER holds CHART/values.yaml, and perhaps CHART/ci/*.yaml",
  );
  process.exit(2);
}

const { charts, refusals } = importCharts(sources);
const files = filesOf(charts);
const total = filesOf(sources).length;

function* figures(): Generator<Figure> {
  yield { name: "files imported", total, passed: total - refusals.length, target: 100, faults: refusals };
  for (const helm of helms()) yield sameData(helm, files);
  yield kept("comments kept", 100, files, commentsOf);
  yield kept("lines unchanged", 99.5, files, linesOf);
  for (const helm of helms()) yield* schemaFigures(helm, charts);
  yield* moduleFigures(helms(), files);
}

console.log(`${sources.length} values files and ${total - sources.length} override files\n`);
for (const figure of figures()) if (!report(figure)) process.exitCode = 1;
if (!reportLength(files)) process.exitCode = 1;
