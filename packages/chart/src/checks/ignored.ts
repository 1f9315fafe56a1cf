import { ChartError } from "../errors.js";
import { textOf } from "../loader/content.js";
import type { LoadedChart } from "../loader/load.js";
import { DEFINITIONS_FILE } from "../paths.js";
import type { Warn } from "./warn.js";

/** Says that a line of .helmignore hides a file, and what to do. */
export function hiddenBy(line: string, path: string): string {
  const advice = line.startsWith("!")
    ? 'in Helm, "!" brings nothing back, but hides all that does not match; list only what to leave out'
    : "rename the file, or change the pattern";
  return `the line ${line} of .helmignore hides ${path} from Helm; ${advice}`;
}

/** Refuses a .helmignore that hides what a chart cannot work without, and warns of hidden templates and CRDs. */
export function checkIgnoredFiles(charts: readonly LoadedChart[], warn: Warn): void {
  for (const chart of charts.filter(isWanted)) {
    for (const [path, line] of chart.hidden) {
      const fault = [hiddenBy(line, chart.folder + path), { path: ["helmignore"] }] as const;
      if (isEssential(path, chart)) throw new ChartError("INVALID_CHART", ...fault);
      if (/^(?:values\.schema\.json$|(?:templates|crds)\/[^.]|charts\/[^/]+\.tgz$)/.test(path))
        warn?.(new ChartError("FILE_IGNORED", ...fault));
    }
  }
}

/** A folder in charts/ that is hidden whole, and that is no dependency of its parent, is not missed. */
function isWanted({ parent, place, files, hidden }: LoadedChart): boolean {
  if (!parent || hidden.size < files.size) return true;
  const lines = textOf(parent.files.get("Chart.yaml") ?? "")?.split("\n") ?? [];
  return (
    isWanted(parent) && lines.some((line) => line.replaceAll('"', "").endsWith(`- name: ${place.at(-1)}`))
  );
}

function isEssential(path: string, { files, hidden }: LoadedChart): boolean {
  if (path !== DEFINITIONS_FILE) return path === "Chart.yaml" || path === "values.yaml";
  return [...files].some(
    ([other, content]) =>
      other.startsWith("templates/") && !hidden.has(other) && textOf(content)?.includes('include "'),
  );
}
