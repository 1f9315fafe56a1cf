import type { Path } from "@helmgen/core";
import { unpack } from "./archive.js";
import { bytesOf, type Content } from "./content.js";
import type { Ignorer } from "./ignore.js";

/** A chart or subchart, with its files sorted as Helm sorts them when it loads the outermost chart. */
export interface LoadedChart {
  /** Its folder within the outermost chart, such as `charts/db/`. */
  readonly folder: string;
  /** What the path of an error about it starts with. */
  readonly place: Path;
  readonly parent: LoadedChart | undefined;
  /** It is, or is inside, a .tgz, so nothing in it can change. */
  readonly isPacked: boolean;
  /** Its own files by their path in it, hidden ones too, and none of its subcharts'. */
  readonly files: ReadonlyMap<string, Content>;
  /** For each of `files` that Helm does not load, the line of .helmignore that hides it. */
  readonly hidden: ReadonlyMap<string, string>;
}

/** A chart and then all its subcharts, each after its parent. Only the outermost .helmignore counts. */
export function loadCharts(files: ReadonlyMap<string, Content>, ignore: Ignorer): LoadedChart[] {
  const load = (
    all: ReadonlyMap<string, Content>,
    position: Omit<LoadedChart, "files" | "hidden">,
  ): LoadedChart[] => {
    const chart = { ...position, files: new Map<string, Content>(), hidden: new Map<string, string>() };
    const subcharts = new Map<string, Map<string, Content>>();
    for (const [path, content] of all) {
      const line = chart.isPacked ? undefined : ignore(chart.folder + path);
      const [, name, inner] = /^charts\/([^/_.][^/]*)(?:\/(.+)|(?<=\.tgz))$/.exec(path) ?? [];
      if (name && inner) subcharts.set(name, (subcharts.get(name) ?? new Map()).set(inner, content));
      else if (name && !line) subcharts.set(name, unpack(bytesOf(content)));
      else {
        chart.files.set(path, content);
        if (line) chart.hidden.set(path, line);
      }
    }
    const below = [...subcharts].flatMap(([name, inner]) =>
      load(inner, {
        folder: `${chart.folder}charts/${name}/`,
        place: [...chart.place, "charts", name],
        parent: chart,
        isPacked: chart.isPacked || name.endsWith(".tgz"),
      }),
    );
    return [chart, ...below];
  };
  return load(files, { folder: "", place: [], parent: undefined, isPacked: false });
}

/** A chart and those that hold it, innermost first. */
export function lineage(chart: LoadedChart): LoadedChart[] {
  return chart.parent ? [chart, ...lineage(chart.parent)] : [chart];
}

/** Whether `.Files` holds a file of this path. Helm keeps the others to itself. */
export function isAmongFiles(path: string): boolean {
  return !/^(?:(?:Chart|requirements)\.(?:yaml|lock)$|values\.(?:yaml|schema\.json)$|templates\/|charts\/(?!.*\.prov$))/.test(
    path,
  );
}
