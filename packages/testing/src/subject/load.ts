import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { ignorer } from "@helmgen/chart/internal";
import { shellWord } from "@helmgen/core/internal";
import { TestingError } from "../errors.js";
import { textOf } from "../trace/source-map.js";
import { readArchive } from "./archive.js";
import { assemble, type LoadedChart } from "./chart.js";
import { CI_VALUES, readFolder } from "./folder.js";
import { SizeLimit } from "./limits.js";

/** Reads a chart's folder or a packaged chart as Helm does, with its subcharts. It writes nothing. */
export function loadChart(path: string): LoadedChart {
  const limit = new SizeLimit();
  const { files, isFolder } = readFiles(path, limit);
  const chart = assemble(placeOf(path), files, limit);

  // Helm asks this of the outermost chart alone.
  const present = new Set(chart.subcharts.map((subchart) => subchart.chart.name));
  const missing = new Set(
    chart.metadata.dependencies.map(({ name }) => name).filter((name) => !present.has(name)),
  );
  if (missing.size === 0) return chart;
  const fix = isFolder
    ? `run: helm dependency ${files.has("Chart.lock") || files.has("requirements.lock") ? "build" : "update"} ${shellWord(path)}`
    : "package it again with: helm package --dependency-update";
  throw new TestingError(
    "MISSING_DEPENDENCY",
    `${chart.name} depends on ${[...missing].join(", ")}, which its charts/ folder lacks; ${fix}`,
  );
}

/** What belongs to a chart's source, even where .helmignore keeps it out of the package. */
const SOURCE = /^(?:\.helmignore|README\.md|ci(?:\/[^/.][^/]*)*)$/;

/** A chart's files as they are stored, and what .helmignore hides. It may lack its dependencies. */
export function readChartSource(path: string): { files: Map<string, Uint8Array>; ignored: string[] } {
  const [limit, ignored] = [new SizeLimit(), [] as string[]];
  const { files } = readFiles(path, limit, (hidden) => {
    if (!SOURCE.test(hidden)) ignored.push(hidden);
    return SOURCE.test(hidden);
  });
  // This refuses what Helm would, packed subcharts that are too large among it.
  assemble(placeOf(path), files, limit);
  return { files, ignored };
}

function readFiles(
  path: string,
  limit: SizeLimit,
  wants?: (hidden: string) => boolean,
): { files: Map<string, Uint8Array>; isFolder: boolean } {
  const isFolder = reading(path, () => statSync(path).isDirectory());
  if (isFolder && !statSync(join(path, "Chart.yaml"), { throwIfNoEntry: false }))
    throw new TestingError("INVALID_CHART", `${path} is no chart's folder: it has no Chart.yaml`);
  const files = reading(path, () => {
    if (isFolder) return readFolder(path, limit, wants);
    // One that is too large as it stands is not even read.
    new SizeLimit().add(path, statSync(path).size);
    return readArchive(path, readFileSync(path), limit);
  });
  return { files, isFolder };
}

function placeOf(path: string): string {
  return join(path, "/").replace(/^\.\/$/, "");
}

/** Runs `read`, and reports a refusal of the file system as one to read `path`. */
export function reading<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    const { syscall, code, path: file = path } = cause as NodeJS.ErrnoException;
    if (!syscall) throw cause;
    const reason = code === "ENOENT" && file !== path ? "it is a link that leads nowhere" : code;
    throw new TestingError("READ_FAILED", `cannot read ${file} (${reason})`, { cause });
  }
}

/** The chart that these files make up, by their path in it. */
export function chartOfFiles(files: ReadonlyMap<string, string | Uint8Array>): LoadedChart {
  const hides = ignorer(textOf(files.get(".helmignore")));
  const bytes = [...files]
    .filter(([path]) => CI_VALUES.test(path) || !hides(path))
    .map(([path, content]) => [path, typeof content === "string" ? Buffer.from(content) : content] as const);
  return assemble("", new Map(bytes), new SizeLimit());
}
