import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Helm, Random } from "@helmgen/test-kit";
import { type Difference, diffCharts } from "@helmgen/testing";
import type { CorpusChart } from "../charts.js";
import { shuffled } from "../shuffle.js";
import { EDITS, VALUE } from "./edits.js";
import { type Files, findWitness, KUBE_VERSION } from "./witness.js";

/** A line of a template, replaced by another. */
interface Plant {
  readonly edit: string;
  readonly template: string;
  readonly line: number;
  readonly before: string;
  readonly text: string;
}

/** A planted change, and what `diff` made of it. */
export interface Trial extends Plant {
  readonly chart: string;
  readonly isFound: boolean;
  /** For one that was missed, values that show it. Without any, it may change nothing. */
  readonly witness?: object | undefined;
}

/** Lines that are tried for each kind of change, to find one that leaves the defaults alone. */
const ATTEMPTS = 3;

/**
 * Plants up to `count` changes of different kinds in a chart. Those in manifests share a copy, each in a file of its own.
 * A named template shows in any file, so a change to one gets its own copy, and so does each change that is missed.
 */
export async function plantAndCompare(
  chart: CorpusChart,
  count: number,
  random: Random,
  helm: Helm,
  timeout: number,
): Promise<Trial[]> {
  const files = filesOf(chart.folder);
  const keepsDefaults = defaultsKeeper(files, helm);
  const possible = shuffled(possiblePlants(chart, files, random), random);
  const plants: Plant[] = [];
  for (const { name } of shuffled(EDITS, random)) {
    if (plants.length === count) break;
    const plant = possible
      .filter(({ edit, template }) => edit === name && !plants.some((other) => other.template === template))
      .slice(0, ATTEMPTS)
      .find((each) => keepsDefaults(withPlants(files, [each])));
    if (plant) plants.push(plant);
  }

  const compare = async (some: readonly Plant[]): Promise<readonly Difference[]> => {
    const options = { helm: helm.path, signal: AbortSignal.timeout(timeout * 1000) };
    return (await diffCharts(new Map(files), new Map(withPlants(files, some)), options)).differences;
  };
  const shared = plants.filter(({ template }) => !template.includes("/_"));
  const together = shared.length > 1 ? await compare(shared) : [];
  const trials: Trial[] = [];
  for (const plant of plants) {
    // A checksum shows the change of another file.
    const isAbout = ({ old, new: fresh, field }: Difference): boolean =>
      !/checksum/i.test(field ?? "") && [...old.templates, ...fresh.templates].includes(plant.template);
    const isFound = together.some(isAbout) || (await compare([plant])).length > 0;
    const witness = isFound
      ? undefined
      : findWitness([files, withPlants(files, [plant])], plant.template, plant.line, helm, random);
    trials.push({ ...plant, chart: chart.name, isFound, witness });
  }
  return trials;
}

function filesOf(folder: string): Files {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return new Map(
    paths
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path.replaceAll("\\", "/"), readFileSync(join(folder, path))]),
  );
}

/** Every change that could be made to a line. It knows nothing of what `diff` reaches. */
function possiblePlants({ templates }: CorpusChart, files: Files, random: Random): Plant[] {
  return templates
    .filter((template) => !template.endsWith("NOTES.txt"))
    .flatMap((template) => {
      const source = `${files.get(template)}`;
      const values = source.match(VALUE) ?? [];
      return source.split("\n").flatMap((before, index) => {
        // `and a a` would change nothing.
        const others = values.filter((value) => !before.includes(value));
        return (others.length > 0 && !/^\s*#/.test(before) ? EDITS : []).flatMap(({ name, apply }) => {
          const text = apply(before, `$${random.pick(others)}`, random);
          return text === before ? [] : { edit: name, template, line: index + 1, before, text };
        });
      });
    });
}

/** Helm says whether a changed chart's defaults print the same lines, but for those that are random. */
function defaultsKeeper(files: Files, helm: Helm): (changed: Files) => boolean {
  const linesOf = (chart: Files): string[] => {
    try {
      return helm.template(chart, { args: KUBE_VERSION }).split("\n");
    } catch {
      return [];
    }
  };
  const [first, second] = [linesOf(files), linesOf(files)];
  return (changed) => {
    const lines = first.length > 0 ? linesOf(changed) : [""];
    return (
      lines.length === first.length && first.every((line, at) => line === lines[at] || line !== second[at])
    );
  };
}

function withPlants(files: Files, plants: readonly Plant[]): Files {
  const changed = plants.map(({ template, line, text }) => {
    const lines = `${files.get(template)}`.split("\n");
    return [template, lines.with(line - 1, text).join("\n")] as const;
  });
  return new Map([...files, ...changed]);
}

/** Prints the first `wanted` changes that are known to change something, and says whether enough were found. */
export function printTrials(all: readonly Trial[], wanted: number): boolean {
  const proven = all.filter(({ isFound, witness }) => isFound || witness).slice(0, wanted);
  const trials = all.slice(0, all.indexOf(proven.at(-1) as Trial) + 1);
  const share = (some: readonly Trial[]): string =>
    `${some.filter(({ isFound }) => isFound).length} of ${some.length}`;
  for (const { chart, template, line, edit, before, text, witness } of trials.filter(
    ({ isFound }) => !isFound,
  )) {
    const verdict = witness
      ? `missed, though it shows with ${JSON.stringify(witness)}`
      : "not found, and no values are known to show it";
    console.log(`\n${edit} in ${chart}/${template}:${line}: ${verdict}\n - ${before}\n + ${text}`);
  }
  console.log();
  for (const { name } of EDITS)
    console.log(name.padEnd(28) + share(proven.filter(({ edit }) => edit === name)));
  console.log(`${"planted changes found".padEnd(28)}${share(proven)} (at least 95% of ${wanted})`);
  console.log(`${"not known to show".padEnd(28)}${trials.length - proven.length} more`);
  return proven.length >= wanted && proven.filter(({ isFound }) => isFound).length >= 0.95 * wanted;
}
