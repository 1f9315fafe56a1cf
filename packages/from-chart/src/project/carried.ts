import { type Content, parentsOf } from "@helmgen/chart/internal";
import type { SourceChart } from "../source/chart.js";
import type { Helmignore } from "./helmignore.js";

/** The files that go into the new chart as they are. */
export interface CarriedFiles {
  /** By their paths in the project. */
  readonly files: ReadonlyMap<string, Content>;
  /** The fewest files and folders that name them all: those at their old paths, and those in `ASIDE`. */
  readonly inPlace: readonly string[];
  readonly aside: readonly string[];
}

/** The folder for a chart's files whose names the project needs for itself. */
export const ASIDE = "chart-files/";

const PROJECTS_OWN = /^(?:(?:package|tsconfig)\.json$|(?:dist|node_modules|chart-files)\/)/i;
/** A build writes these, or has no use for them. */
const REPLACED = /^(?:Chart\.yaml|requirements\.(?:yaml|lock)|values\.(?:yaml|schema\.json)|\.helmignore)$/;

/** The files of a chart that are neither converted nor replaced. */
export function copiedFiles(
  { files, texts, subcharts }: SourceChart,
  helmignore: Helmignore,
): Map<string, Content> {
  const isConverted = (path: string): boolean => path.startsWith("templates/") && texts.has(path);
  // The lock has a digest of the dependencies as they were written.
  const isOutdated = (path: string): boolean => path === "Chart.lock" && subcharts.length > 0;
  const copied = new Map(
    [...files].filter(([path]) => !REPLACED.test(path) && !isConverted(path) && !isOutdated(path)),
  );
  return "file" in helmignore ? copied.set(".helmignore", helmignore.file) : copied;
}

/** Finds each file a place beside the project's `sources`. */
export function carry(files: ReadonlyMap<string, Content>, sources: readonly string[]): CarriedFiles {
  const taken = new Set(sources.map((path) => path.toLowerCase()));
  const mixed = new Set(sources.flatMap(parentsOf));
  // Its maintainer will add modules to one, and Helm archives to the other.
  for (const folder of ["templates", "charts"]) mixed.add(folder);
  const isAside = (path: string): boolean => PROJECTS_OWN.test(path) || taken.has(path.toLowerCase());
  const namesOf = (paths: readonly string[]): string[] =>
    [...new Set(paths.map((path) => parentsOf(path).find((folder) => !mixed.has(folder)) ?? path))].sort();

  const paths = [...files.keys()];
  return {
    files: new Map([...files].map(([path, content]) => [isAside(path) ? ASIDE + path : path, content])),
    inPlace: namesOf(paths.filter((path) => !isAside(path))),
    aside: namesOf(paths.filter(isAside)),
  };
}
