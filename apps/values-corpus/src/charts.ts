import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { HelmgenError, type Mapping, stringify } from "@helmgen/core";
import { fromValues } from "@helmgen/from-values";

export interface File {
  /** The path below the corpus folder. */
  readonly name: string;
  readonly bytes: Buffer;
}

/** A file, imported and written back. */
export interface Imported extends File {
  readonly tree: Mapping;
  readonly written: string;
}

export interface Chart<T extends File = Imported> {
  readonly values: T;
  readonly overrides: readonly T[];
}

/** Each folder that holds a values.yaml, with the override files in its ci/. */
export function readCharts(folder: string): Chart<File>[] {
  const read = (name: string): File => ({ name, bytes: readFileSync(join(folder, name)) });
  const yamlIn = (path: string): string[] =>
    existsSync(join(folder, path))
      ? readdirSync(join(folder, path)).filter((name) => /\.ya?ml$/.test(name))
      : [];
  return [".", ...readdirSync(folder).sort()]
    .filter((chart) => existsSync(join(folder, chart, "values.yaml")))
    .map((chart) => ({
      values: read(join(chart, "values.yaml")),
      overrides: yamlIn(join(chart, "ci")).map((name) => read(join(chart, "ci", name))),
    }));
}

/** Imports what can be imported, and gives the reasons for the rest. */
export function importCharts(sources: readonly Chart<File>[]): { charts: Chart[]; refusals: string[] } {
  const refusals: string[] = [];
  const tryImport = (file: File): Imported[] => {
    try {
      const tree = fromValues(file.bytes, { file: file.name });
      return [{ ...file, tree, written: stringify(tree, { template: false }) }];
    } catch (error) {
      if (!(error instanceof HelmgenError)) throw error;
      refusals.push(error.message);
      return [];
    }
  };
  const charts = sources.flatMap((chart) => {
    const overrides = chart.overrides.flatMap(tryImport);
    return tryImport(chart.values).map((values) => ({ values, overrides }));
  });
  return { charts, refusals };
}

export function filesOf<T extends File>(charts: readonly Chart<T>[]): T[] {
  return charts.flatMap(({ values, overrides }) => [values, ...overrides]);
}
