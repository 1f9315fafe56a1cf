import { separateDefinitions } from "../definitions/separate.js";
import { textOf } from "../loader/content.js";
import { ignoreLines, ignorer } from "../loader/ignore.js";
import { type LoadedChart, loadCharts } from "../loader/load.js";
import { type TemplateFile, templatesOf } from "../loader/templates.js";
import { refuse } from "../options/rules.js";
import type { ChartFiles } from "../paths.js";
import { type FileRead, readsIn } from "./find-reads.js";
import { checkIgnoredFiles } from "./ignored.js";
import { checkReads } from "./reads.js";
import { checkReleaseSize } from "./release-size.js";
import type { Warn } from "./warn.js";

/** Does what only the outermost chart can: checks the files as Helm loads them, and keeps named templates apart. */
export function finishChart(files: ChartFiles, warn: Warn): ChartFiles {
  const { charts, templates, reads } = checkLoading(
    files,
    textOf(files.get(".helmignore") ?? "") ?? "",
    warn,
  );
  if (charts[0]) checkReleaseSize(charts[0], templates, reads, warn);
  return new Map([...files, ...separateDefinitions(templates, warn)]);
}

/** Checks that Helm loads what the chart needs under this .helmignore, and gives what it loads. */
export function checkLoading(
  files: ReadonlyMap<string, string | Uint8Array>,
  helmignore: string,
  warn: Warn,
): { charts: LoadedChart[]; templates: TemplateFile[]; reads: FileRead[] } {
  const unreadable = ignoreLines(helmignore).find((line) => line.includes("**"));
  if (unreadable) refuse([], `Helm loads no chart whose .helmignore has "**", as in the line ${unreadable}`);
  const charts = loadCharts(files, ignorer(helmignore));
  checkIgnoredFiles(charts, warn);
  const templates = templatesOf(charts);
  // A packaged chart is not the author's to mend.
  const reads = templates.filter(({ chart }) => !chart.isPacked).flatMap(readsIn);
  checkReads(reads, warn);
  return { charts, templates, reads };
}
