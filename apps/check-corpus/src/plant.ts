import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Random, withFolder } from "@helmgen/test-kit";
import type { Fault } from "@helmgen/testing";
import type { CorpusChart } from "./charts.js";
import { describeFault } from "./figures.js";
import { MUTATIONS } from "./mutations.js";
import { runCheck, type Tools } from "./run.js";
import { shuffled } from "./shuffle.js";
import { type Plant, possiblePlants } from "./sites.js";

/** A planted fault, and what `check` made of it. */
export interface Trial extends Plant {
  readonly chart: string;
  readonly isFound: boolean;
  /** For one that was missed, what was reported in its template. */
  readonly reported: readonly string[];
}

/** Lines that are tried for each kind of fault, to find one that the defaults do not reach. */
const ATTEMPTS = 3;

/**
 * Plants up to `count` faults of different kinds in different templates of one copy of a chart, and checks that. One
 * fault may hide another, so each that is missed gets a copy of its own.
 */
export function plantAndCheck(chart: CorpusChart, count: number, random: Random, tools: Tools): Trial[] {
  const possible = shuffled(possiblePlants(chart), random);
  const plants: Plant[] = [];
  for (const { name } of shuffled(MUTATIONS, random)) {
    if (plants.length === count) break;
    const plant = possible
      .filter(
        ({ mutation, template }) => mutation === name && !plants.some((other) => other.template === template),
      )
      .slice(0, ATTEMPTS)
      .find((each) => isOffByDefault(chart, each, tools));
    if (plant) plants.push(plant);
  }
  const check = (some: readonly Plant[]): Trial[] => {
    const { report, crash } = withPlants(chart, some, (folder) => runCheck(folder, tools));
    return some.map((plant) => {
      const faults = report?.faults.filter((fault) => sitesIn(plant, fault).length > 0) ?? [];
      const isFound = faults.some((fault) => isAbout(fault, plant));
      return {
        ...plant,
        chart: chart.name,
        isFound,
        reported: isFound ? [] : crash ? [crash] : faults.map(describeFault),
      };
    });
  };
  if (plants.length < 2) return plants.flatMap((plant) => check([plant]));
  return check(plants).flatMap((trial) => (trial.isFound ? trial : check([trial])));
}

/** A fault names its line and the call that led there, as a checksum's `include` of another manifest does. */
function sitesIn({ template }: Plant, { site }: Fault): NonNullable<Fault["site"]>[] {
  return [site, site?.caller].flatMap((each) => (each?.template === template ? each : []));
}

/** It counts only with the right code, at the planted line or the one before or after. */
function isAbout(fault: Fault, plant: Plant): boolean {
  const codes = MUTATIONS.find(({ name }) => name === plant.mutation)?.codes ?? [];
  const lines = sitesIn(plant, fault).flatMap(({ generated }) => generated?.line ?? []);
  return codes.includes(fault.code) && lines.some((line) => Math.abs(line - plant.line) <= 1);
}

/** Helm says so: the defaults render with a `fail` on that line. */
function isOffByDefault(chart: CorpusChart, plant: Plant, { helm }: Tools): boolean {
  const failing = { ...plant, text: `{{ fail "reached" }}${plant.text}` };
  const args = ["template", "--kube-version=1.36.0"];
  return withPlants(
    chart,
    [failing],
    (folder) => spawnSync(helm, [...args, folder], { stdio: "ignore" }).status === 0,
  );
}

function withPlants<T>(chart: CorpusChart, plants: readonly Plant[], use: (folder: string) => T): T {
  return withFolder({}, (folder) => {
    cpSync(chart.folder, folder, { recursive: true, dereference: true });
    for (const { template, line, text } of plants) {
      const lines = readFileSync(join(folder, template), "utf8").split("\n");
      writeFileSync(join(folder, template), lines.with(line - 1, text).join("\n"));
    }
    return use(folder);
  });
}

/** Prints how many of each kind were found, and each that was not. It says whether they meet the target. */
export function printTrials(trials: readonly Trial[], wanted: number): boolean {
  const share = (some: readonly Trial[]): string =>
    `${some.filter(({ isFound }) => isFound).length} of ${some.length}`;
  const missed = trials.filter(({ isFound }) => !isFound);
  for (const { chart, template, line, mutation, text, reported } of missed)
    console.log([`\nmissed: ${mutation} in ${chart}/${template}:${line}`, text, ...reported].join("\n   "));
  console.log();
  for (const { name } of MUTATIONS)
    console.log(`${name.padEnd(22)}${share(trials.filter(({ mutation }) => mutation === name))}`);
  console.log(`planted faults found  ${share(trials)} (at least 95% of ${wanted})`);
  return trials.length >= wanted && missed.length <= 0.05 * trials.length;
}
