import { statSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { helms } from "@helmgen/test-kit";
import { chartsIn } from "../charts.js";
import { State } from "../state.js";
import { describeResult, printFigures } from "./figures.js";
import { measure, type Result, STEPS } from "./measure.js";

const USAGE = `Usage: pnpm corpus:import FOLDER --state DIR [options]

Runs helmgen import on each FOLDER/CHART, the smallest first, and prints the figures.

  --state DIR      keeps each chart's project and result; a chart that has a result is not imported again
  --until STEP     the last step: ${STEPS.join(", ")} (diff); before diff, the import compares nothing and is timed
  --only REGEXP    only the charts whose name matches
  --minutes N      start no chart after this time; 0 prints the figures so far`;

function usage(): never {
  console.error(USAGE);
  process.exit(2);
}

function readArguments() {
  const text = { type: "string" } as const;
  try {
    return parseArgs({
      allowPositionals: true,
      options: { state: text, until: text, only: text, minutes: text },
    });
  } catch {
    return usage();
  }
}

const { values: flags, positionals } = readArguments();
const [folder = ""] = positionals;
const minutes = Number(flags.minutes ?? Infinity);
if (
  positionals.length !== 1 ||
  !statSync(folder, { throwIfNoEntry: false })?.isDirectory() ||
  !(minutes >= 0)
)
  usage();
const last = STEPS.find((step) => step === (flags.until ?? "diff")) ?? usage();
const work = resolve(flags.state ?? usage());
const state = new State(work, minutes);
const binaries = last === "convert" ? [] : helms().map(({ path }) => path);
const charts = chartsIn(folder).filter(({ name }) => new RegExp(flags.only ?? "").test(name));

const results: Result[] = [];
for (const chart of charts) {
  const result = await state.onceAsync(`${chart.name}.${last}`, () => measure(chart, last, work, binaries));
  if (!result) continue;
  console.log(describeResult(result));
  results.push(result);
}
process.exitCode = printFigures(results, charts.length) ? 0 : 1;
