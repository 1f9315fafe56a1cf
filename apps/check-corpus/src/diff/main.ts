import { statSync } from "node:fs";
import { parseArgs } from "node:util";
import { type Helm, helms } from "@helmgen/test-kit";
import { chartsIn } from "../charts.js";
import { randomFor } from "../shuffle.js";
import { State } from "../state.js";
import { type CopyResult, compareWithCopy, describeCopy, printCopies } from "./copies.js";
import { plantAndCompare, printTrials, type Trial } from "./plant.js";

const USAGE = `Usage: pnpm corpus:diff FOLDER --state DIR [options]

Compares each FOLDER/CHART with a copy of itself, the smallest first, and prints the figures.

  --state DIR      keeps each chart's result; a chart that has one is not compared again
  --only REGEXP    only the charts whose name matches
  --minutes N      start no chart after this time; 0 prints the figures so far
  --timeout N      the seconds after which a comparison counts as a crash (900)
  --helm N         the major version of Helm (3)
  --plant N        plant N changes of one line that the defaults do not show, and count those found
  --per-chart N    the changes to plant in each chart (6)
  --seed N         for the planted changes (1)`;

function usage(): never {
  console.error(USAGE);
  process.exit(2);
}

function readArguments() {
  const names = ["state", "only", "minutes", "timeout", "helm", "plant", "per-chart", "seed"];
  const options = Object.fromEntries(names.map((name) => [name, { type: "string" } as const]));
  try {
    return parseArgs({ allowPositionals: true, options });
  } catch {
    return usage();
  }
}

const { values: flags, positionals } = readArguments();
const numberOf = (name: string, otherwise: number): number => {
  const number = Number(flags[name] ?? otherwise);
  return number >= 0 ? number : usage();
};
const [folder = ""] = positionals;
if (positionals.length !== 1 || !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) usage();
const charts = chartsIn(folder).filter(({ name }) => new RegExp(flags.only ?? "").test(name));
const state = new State(flags.state ?? usage(), numberOf("minutes", Infinity));
const helm: Helm = helms().find(({ version }) => version.startsWith(`${flags.helm ?? ""}`)) ?? usage();
const [timeout, seed] = [numberOf("timeout", 900), numberOf("seed", 1)];

async function compareAll(): Promise<boolean> {
  const results: CopyResult[] = [];
  for (const chart of charts) {
    const result = await state.onceAsync(`${chart.name}.copy-${helm.version}`, () =>
      compareWithCopy(chart, helm, timeout),
    );
    if (!result) continue;
    console.log(describeCopy(result));
    results.push(result);
  }
  return printCopies(results, charts.length);
}

async function plantAll(wanted: number): Promise<boolean> {
  const trials: Trial[] = [];
  for (const chart of charts) {
    if (trials.filter(({ isFound, witness }) => isFound || witness).length >= wanted) break;
    const own = await state.onceAsync(`${chart.name}.changed-${seed}-${helm.version}`, () =>
      plantAndCompare(chart, numberOf("per-chart", 6), randomFor(chart.name, seed), helm, timeout),
    );
    if (own) console.log(`${chart.name}: ${own.filter(({ isFound }) => isFound).length} of ${own.length}`);
    trials.push(...(own ?? []));
  }
  return printTrials(trials, wanted);
}

const isMet = await (flags.plant === undefined ? compareAll() : plantAll(numberOf("plant", 0)));
process.exitCode = isMet ? 0 : 1;
