import { toTypeScript } from "@helmgen/from-values";
import type { Imported } from "./charts.js";
import { linesOf } from "./round-trip.js";

const TARGET = 1.5;

/** In a smaller corpus, the figure shows only the imports and the export that every module has. */
const FEWEST_LINES = 1000;

/** Prints how many lines the modules have for each line of the files, and says whether that meets its target. */
export function reportLength(files: readonly Imported[]): boolean {
  const count = (textOf: (file: Imported) => string): number =>
    files.reduce((sum, file) => sum + linesOf(textOf(file)).length, 0);
  const [modules, yaml] = [count(({ tree }) => toTypeScript(tree)), count(({ bytes }) => bytes.toString())];
  const met = yaml < FEWEST_LINES || modules <= TARGET * yaml;
  const target = yaml < FEWEST_LINES ? `no target under ${FEWEST_LINES} lines` : `at most ${TARGET}×`;
  const ratio = yaml === 0 ? "-" : `${(Math.ceil((modules / yaml) * 1000) / 1000).toFixed(3)}×`;
  const name = "lines of the modules, and of the files".padEnd(52);
  console.log(
    `${name}${`${modules} to ${yaml}`.padStart(18)}${ratio.padStart(9)}  (${target}${met ? "" : ": MISSED"})`,
  );
  return met;
}
