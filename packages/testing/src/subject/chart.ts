import coerce from "semver/functions/coerce.js";
import satisfies from "semver/functions/satisfies.js";
import { type Fields, remember } from "../data.js";
import { TestingError } from "../errors.js";
import { readArchive } from "./archive.js";
import { readMapping } from "./data-file.js";
import type { SizeLimit } from "./limits.js";
import { type DependencyEntry, type Metadata, readMetadata } from "./metadata.js";

/** A chart as Helm loads it. */
export interface LoadedChart {
  readonly name: string;
  readonly metadata: Metadata;
  /** The data of its own values.yaml. */
  readonly values: Fields;
  /**
   * Its files and those of its subcharts, which are all unpacked. .helmignore has been applied and is left out, so a
   * folder of these files renders as the chart does.
   */
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** A subchart is here once for each dependency that names it, or once if none does. */
  readonly subcharts: readonly Subchart[];
}

/** One use of a chart within another. */
export interface Subchart {
  /** Its alias or name: the key of its values, and its folder in Helm's messages. */
  readonly key: string;
  /** Where its files are among its parent's, such as `charts/db/`. */
  readonly folder: string;
  readonly dependency: DependencyEntry | undefined;
  readonly chart: LoadedChart;
}

/** An archive can be made to hold itself. */
const MAX_DEPTH = 32;

/** Sorts a chart's files into its own and its subcharts'. `place` is what their names start with in a message. */
export function assemble(
  place: string,
  all: ReadonlyMap<string, Uint8Array>,
  limit: SizeLimit,
  depth = 0,
): LoadedChart {
  if (depth > MAX_DEPTH)
    throw new TestingError("INVALID_CHART", `${place} is more than ${MAX_DEPTH} subcharts deep`);
  const metadata = readMetadata(place, all);
  const files = new Map<string, Uint8Array>();
  const inner = new Map<string, Map<string, Uint8Array>>();
  for (const [path, content] of all) {
    const [, name, rest] = /^charts\/([^/]+)(?:\/(.+))?$/s.exec(path) ?? [];
    if (name === undefined || path.endsWith(".prov")) files.set(path, withoutBom(content));
    else if (/^[_.]/.test(name)) continue;
    else if (rest) remember(inner, name, () => new Map()).set(rest, content);
    else if (name.endsWith(".tgz")) inner.set(name, readArchive(place + path, content, limit));
    else throw new TestingError("INVALID_CHART", `${place + path} is no chart; name it in .helmignore`);
  }
  files.delete(".helmignore");

  const folders = new Set(inner.keys());
  const present = [...inner].map(([name, itsFiles]) => {
    const chart = assemble(`${place}charts/${name}/`, itsFiles, limit, depth + 1);
    const folder = `charts/${name.endsWith(".tgz") ? claimFolder(chart.name, folders) : name}/`;
    for (const [path, content] of chart.files) files.set(folder + path, content);
    return { folder, chart };
  });
  const values = readMapping(`${place}values.yaml`, all.get("values.yaml"));
  return { name: metadata.name, metadata, values, files, subcharts: usesOf(present, metadata.dependencies) };
}

/** A folder for a packed subchart: its name, as in Helm's messages, if that is free and can be a folder's. */
function claimFolder(name: string, taken: Set<string>): string {
  const stem = /^[a-z\d][\w-]*$/i.test(name) ? name : "subchart";
  let folder = stem;
  for (let count = 2; taken.has(folder); count++) folder = `${stem}-${count}`;
  taken.add(folder);
  return folder;
}

/** Helm renders a subchart that no dependency matches in name and version too, under its own name. A condition goes by that name alone. */
function usesOf(
  present: readonly Pick<Subchart, "folder" | "chart">[],
  dependencies: readonly DependencyEntry[],
): Subchart[] {
  const matches = ({ name, version }: DependencyEntry, { metadata }: LoadedChart): boolean => {
    const own = coerce(metadata.version, { includePrerelease: true }) ?? "";
    return name === metadata.name && !!version && satisfies(own, version.replaceAll(",", " "));
  };
  const unnamed = present.filter(({ chart }) => !dependencies.some((entry) => matches(entry, chart)));
  return [
    ...unnamed.map((each) => {
      const key = each.chart.name;
      return { ...each, key, dependency: dependencies.find(({ name, alias }) => (alias || name) === key) };
    }),
    ...dependencies.flatMap((dependency) => {
      const found = present.find(({ chart }) => matches(dependency, chart));
      return found ? [{ ...found, key: dependency.alias || dependency.name, dependency }] : [];
    }),
  ];
}

function withoutBom(content: Uint8Array): Uint8Array {
  return content[0] === 0xef && content[1] === 0xbb && content[2] === 0xbf ? content.subarray(3) : content;
}

/** The path among a chart's files of the template that Helm calls `name`, which has aliases in place of folders. */
export function fileNamed(chart: LoadedChart, name: string): string {
  const subchart = chart.subcharts.find(({ key }) => name.startsWith(`charts/${key}/`));
  if (!subchart) return name;
  return subchart.folder + fileNamed(subchart.chart, name.slice(`charts/${subchart.key}/`.length));
}
