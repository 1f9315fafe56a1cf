import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeFiles } from "@helmgen/test-kit";
import { onTestFinished } from "vitest";
import { fromChart } from "../src/index.js";

export const CHART_YAML = "apiVersion: v2\nname: web\nversion: 1.0.0\n";

/** Imports a chart, and runs the project. Chart.yaml may be left out. */
export async function imported(files, options?) {
  const original = { "Chart.yaml": CHART_YAML, ...files };
  const { files: project, report } = await fromChart(new Map(Object.entries(original)), options);
  const folder = mkdtempSync(join(tmpdir(), "helmgen-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  symlinkSync(join(import.meta.dirname, "../node_modules"), join(folder, "node_modules"));
  writeFiles(folder, new Map([...project, ["package.json", '{ "type": "module" }']]));
  const built = (await import(join(folder, "chart.ts"))).default.files();
  return { original, project, report, built, folder };
}
