import { readFileSync, statSync } from "node:fs";
import { segmentsOf } from "@helmgen/template/internal";
import { ChartError } from "../errors.js";
import type { Folder } from "./folder.js";
import type { Change } from "./plan.js";

type Files = ReadonlyMap<string, Buffer>;

/** Refuses a named template that a hand-written file defines too, as Helm would pick one without a word. */
export function checkDefinitions(files: Files, folder: Folder, changes: readonly Change[]): void {
  const removed = new Set(changes.filter(({ after }) => !after).map(({ path }) => path));
  const charts = [...files.keys()].flatMap(
    (path) => /^((?:charts\/[^/]+\/)*)Chart\.yaml$/.exec(path)?.[1] ?? [],
  );
  for (const templates of charts.map((chart) => `${chart}templates`)) {
    const foreign = folder.list(templates).filter((path) => !files.has(path) && !removed.has(path));
    if (foreign.length === 0) continue;
    const ours = new Set(
      [...files]
        .filter(([path]) => path.startsWith(`${templates}/`))
        .flatMap(([, content]) => definitionsIn(content.toString()).map(({ name }) => name)),
    );
    for (const path of foreign) {
      // Helm skips these, which are mostly the swap files of editors.
      if (path.startsWith("templates/.")) continue;
      const file = folder.at(path);
      const clash = definitionsIn(readText(file)).find(({ name }) => ours.has(name));
      if (!clash) continue;
      throw new ChartError(
        "DEFINED_TWICE",
        `the chart's source defines "${clash.name}" too, and Helm would use only one; remove or rename either`,
        { origin: { file, line: clash.line } },
      );
    }
  }
}

function definitionsIn(template: string): { name: string; line: number }[] {
  if (!template.includes("define") && !template.includes("block")) return [];
  return segmentsOf(template).flatMap((segment) =>
    segment.kind === "define" || segment.kind === "block"
      ? { name: segment.name.value, line: segment.position.line }
      : [],
  );
}

/** Reads as Helm does, through links. */
export function readText(file: string): string {
  return statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file, "utf8") : "";
}
