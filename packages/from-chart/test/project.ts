import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeFiles } from "@helmgen/test-kit";
import { fromChart } from "../src/index.js";

export const CHART_YAML = "apiVersion: v2\nname: web\nversion: 1.0.0\n";

/** Imports a chart, and runs the project. Chart.yaml may be left out. */
export async function imported(files, options?) {
  const original = { "Chart.yaml": CHART_YAML, ...files };
  const { files: project, report } = await fromChart(new Map(Object.entries(original)), options);
  const folder = mkdtempSync(join(tmpdir(), "helmgen-"));
  try {
    symlinkSync(join(import.meta.dirname, "../node_modules"), join(folder, "node_modules"));
    writeFiles(folder, new Map([...project, ["package.json", '{ "type": "module" }']]));
    const built = (await import(join(folder, "chart.ts"))).default.files();
    return { original, project, report, built };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Data as Kubernetes takes it: without the entries that are null or an empty list. */
export function meaningOf(data) {
  if (Array.isArray(data)) return data.map(meaningOf);
  if (typeof data !== "object" || data === null) return data;
  const entries = Object.entries(data).filter(
    ([, value]) => value !== null && !(Array.isArray(value) && value.length === 0),
  );
  return Object.fromEntries(entries.map(([key, value]) => [key, meaningOf(value)]));
}
