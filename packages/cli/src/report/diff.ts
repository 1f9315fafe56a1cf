import { isUtf8 } from "node:buffer";
import { join } from "node:path";
import type { Change } from "@helmgen/chart/fs";
import { structuredPatch } from "diff";
import { paint } from "./terminal.js";

/** The search for a diff takes time with the square of its size, and nobody reads one this long. */
const MAX_EDITS = 2000;

/** A unified diff from what the folder holds to what a build would write. */
export function formatDiff({ path, before, after }: Change, folder: string): string {
  const file = join(folder, path);
  const heading = [`--- ${before ? file : "/dev/null"}`, `+++ ${after ? file : "/dev/null"}`];
  const lines = [
    ...heading.map((line) => paint(process.stdout, "bold", line)),
    ...hunks(Buffer.from(before ?? []), Buffer.from(after ?? [])),
  ];
  return `${lines.join("\n")}\n`;
}

function hunks(before: Buffer, after: Buffer): string[] {
  if (![before, after].every((bytes) => isUtf8(bytes) && !bytes.includes(0))) return ["Binary files differ."];
  const [old, next] = [before.toString(), after.toString()];
  if (old !== next && old.replaceAll("\r\n", "\n") === next) return ["Only the line endings differ."];
  const patch = structuredPatch("", "", old, next, "", "", { context: 3, maxEditLength: MAX_EDITS });
  if (!patch) return [`More than ${MAX_EDITS} lines differ.`];

  const span = (start: number, length: number): string => `${length === 0 ? start - 1 : start},${length}`;
  return patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    paint(process.stdout, "cyan", `@@ -${span(oldStart, oldLines)} +${span(newStart, newLines)} @@`),
    ...lines.map((line) =>
      /^[+-]/.test(line) ? paint(process.stdout, line[0] === "+" ? "green" : "red", line) : line,
    ),
  ]);
}
