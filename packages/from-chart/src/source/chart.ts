import { type Content, ignorer, pathFault, textOf, unpack } from "@helmgen/chart/internal";
import type { Mapping } from "@helmgen/core";
import { fromValues } from "@helmgen/from-values";
import { parse } from "@helmgen/template/syntax";
import { FromChartError } from "../errors.js";
import { type Dependency, readMetadata, type SourceMetadata } from "./metadata.js";
import { withoutCompilersNames } from "./renames.js";

/** A hand-written chart, sorted into what is converted and what is not. */
export interface SourceChart extends SourceMetadata {
  /** Its folder within the outermost chart, such as `charts/db/`. */
  readonly folder: string;
  readonly values: Mapping;
  /** Its files by their paths in it, without those of `subcharts`. */
  readonly files: ReadonlyMap<string, Content>;
  /** The text of all that Helm loads, with every subchart unpacked. */
  readonly texts: ReadonlyMap<string, string>;
  /** The subcharts that have no other home, and so are converted with it. */
  readonly subcharts: readonly SourceChart[];
  readonly warnings: readonly string[];
}

const SUBCHART = /^charts\/([^/_.][^/]*)\/Chart\.yaml$/;

/** Reads the outermost chart, whose .helmignore counts for all. */
export function readSource(given: ReadonlyMap<string, Content>): SourceChart {
  const warnings: string[] = [];
  const files = new Map<string, Content>();
  for (const [path, content] of [...given].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const fault = pathFault(path);
    if (!fault) files.set(path, content);
    else if (/(?:^|\/)\.(?:git(?:\/|$)|helmgen\.)/i.test(path)) continue;
    else
      throw new FromChartError("NOT_A_CHART", `the path ${JSON.stringify(path)} ${fault}; rename the file`);
  }
  const hides = ignorer(textIn(files.get(".helmignore")) ?? "");
  return readChart("", files, (path) => hides(path) !== undefined, warnings);
}

function readChart(
  folder: string,
  all: ReadonlyMap<string, Content>,
  isHidden: (path: string) => boolean,
  warnings: string[] = [],
): SourceChart {
  const warn = (warning: string): void => void warnings.push(warning);
  const metadata = readMetadata(folder, all, warn);
  const values = fromValues(all.get("values.yaml") ?? "", {
    file: `${folder}values.yaml`,
    onWarning: ({ message }) => warn(message),
  });
  const loaded = new Map([...all].filter(([path]) => !isHidden(folder + path)));

  const subcharts = [...loaded.keys()].flatMap((path) => {
    const inner = SUBCHART.test(path) ? path.slice(0, -"Chart.yaml".length) : undefined;
    if (inner === undefined) return [];
    const files = within(inner, all);
    const { fields } = readMetadata(folder + inner, files, () => {});
    const isOwn = fields.type !== "library" && !isPublished(fields.name, metadata.dependencies);
    return isOwn ? readChart(folder + inner, files, isHidden) : [];
  });
  // An error names the path from the outermost chart, which the converter does not know.
  for (const [path, content] of folder === "" ? [] : loaded)
    if (path.startsWith("templates/")) parse(textIn(content) ?? "", { file: folder + path });
  const files = new Map(
    [...all].filter(([path]) => !subcharts.some((subchart) => (folder + path).startsWith(subchart.folder))),
  );
  const texts = withoutCompilersNames(metadata.fields.name, new Map(textsOf(loaded)), warn);
  return { ...metadata, folder, values, files, texts, subcharts, warnings };
}

/** A copy of a published chart is replaced at the next `helm dependency update`. */
function isPublished(chart: string, dependencies: readonly Dependency[]): boolean {
  return dependencies.some(
    ({ name, repository }) => name === chart && repository && !repository.startsWith("file:"),
  );
}

function within(folder: string, files: ReadonlyMap<string, Content>): Map<string, Content> {
  const inner = [...files].filter(([path]) => path.startsWith(folder));
  return new Map(inner.map(([path, content]) => [path.slice(folder.length), content]));
}

/** An archive can be made to hold itself. */
const MOST_ARCHIVES = 8;

function* textsOf(files: ReadonlyMap<string, Content>, depth = 0): Generator<[string, string]> {
  for (const [path, content] of files) {
    if (/(?:^|\/)charts\/[^/]+\.tgz$/.test(path) && typeof content !== "string" && depth < MOST_ARCHIVES) {
      for (const [inner, text] of textsOf(unpack(content), depth + 1)) yield [`${path}/${inner}`, text];
    } else {
      const text = textIn(content);
      if (text !== undefined) yield [path, text];
    }
  }
}

/** Helm drops a byte-order mark. */
export function textIn(content: Content | undefined): string | undefined {
  return content === undefined ? undefined : textOf(content)?.replace(/^\ufeff/, "");
}
