import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { writeFiles } from "@helmgen/test-kit";
import { onTestFinished } from "vitest";

/** A folder that lasts for one test. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "helmgen-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

/** The text of every file below a folder. */
export function contents(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(files.map((file) => [relative(folder, file), readFileSync(file, "utf8")]));
}

/** The same without the build's own files. */
export function chartIn(folder) {
  return Object.fromEntries(
    Object.entries(contents(folder)).filter(([path]) => !path.startsWith(".helmgen.")),
  );
}

export const BASE = {
  "Chart.yaml": "apiVersion: v2\nname: web\nversion: 1.0.0\n",
  ".helmignore": ".helmgen.*\n",
};

/** The files of a least chart, and these. */
export function filesOf(files = {}) {
  return new Map(Object.entries({ ...BASE, ...files }));
}
