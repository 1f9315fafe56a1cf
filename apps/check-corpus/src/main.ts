import { statSync } from "node:fs";
import { parseArgs } from "node:util";
import { helms } from "@helmgen/test-kit";
import { chartsIn } from "./charts.js";
import { describeResult, printFigures, printSample, type Result } from "./figures.js";
import { plantAndCheck, printTrials, type Trial } from "./plant.js";
import { runCheck, timeTemplate } from "./run.js";
import { randomFor } from "./shuffle.js";
import { State } from "./state.js";

const USAGE = `Usage: pnpm corpus:check FOLDER --state DIR [options]

Runs helmgen check on each FOLDER/CHART, the smallest first, and prints the figures.

  --state DIR      keeps each chart's result; a chart that has one is not checked again
  --only REGEXP    only the charts whose name matches
  --minutes N      start no chart after this time; 0 prints the figures so far
  --timeout N      the seconds after which a check counts as a crash (600)
  --sample         also print 50 faults, drawn at random
  --plant N        plant N faults behind conditions that are off by default, and count those found
  --per-chart N    the faults to plant in each chart (3)
  --seed N         for the sample and the planted faults (1)`;

function usage(): never {
  console.error(USAGE);
  process.exit(2);
}

function readArguments() {
  const text = { type: "string" } as const;
  const texts = {
    state: text,
    only: text,
    minutes: text,
    timeout: text,
    plant: text,
    "per-chart": text,
    seed: text,
  };
  try {
    return parseArgs({ allowPositionals: true, options: { ...texts, sample: { type: "boolean" } } });
  } catch {
    return usage();
  }
}

function numberOf(text: string | undefined, otherwise: number): number {
  return text === undefined ? otherwise : Number(text) >= 0 ? Number(text) : usage();
}

const { values: flags, positionals } = readArguments();
const [folder = ""] = positionals;
if (positionals.length !== 1 || !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) usage();
const charts = chartsIn(folder).filter(({ name }) => new RegExp(flags.only ?? "").test(name));
const state = new State(flags.state ?? usage(), numberOf(flags.minutes, Infinity));
const tools = {
  helm: process.env.HELM_BIN ?? helms()[0]?.path ?? "helm",
  timeout: numberOf(flags.timeout, 600),
};
const seed = numberOf(flags.seed, 1);

function checkAll(): boolean {
  const results: Result[] = [];
  for (const { name, folder } of charts) {
    const result = state.once(name, () => ({
      name,
      template: timeTemplate(folder, tools),
      ...runCheck(folder, tools),
    }));
    if (!result) continue;
    console.log(describeResult(result));
    results.push(result);
  }
  if (flags.sample) printSample(results, seed);
  return printFigures(results, charts.length);
}

function plantAll(wanted: number, perChart: number): boolean {
  const trials: Trial[] = [];
  for (const chart of charts) {
    if (trials.length >= wanted) break;
    const random = randomFor(chart.name, seed);
    const own = state.once(`${chart.name}.planted-${seed}`, () =>
      plantAndCheck(chart, perChart, random, tools),
    );
    if (own) console.log(`${chart.name}: ${own.filter(({ isFound }) => isFound).length} of ${own.length}`);
    trials.push(...(own ?? []));
  }
  return printTrials(trials.slice(0, wanted), wanted);
}

const isMet =
  flags.plant === undefined
    ? checkAll()
    : plantAll(numberOf(flags.plant, 0), numberOf(flags["per-chart"], 3));
process.exitCode = isMet ? 0 : 1;
