import type { Arm } from "@helmgen/template/internal";
import { print } from "@helmgen/template/syntax";
import { remember } from "../../data.js";
import type { Reading } from "../../written/read-chart.js";
import type { BranchReport } from "../report.js";

/** Each arm of a hand-written chart, with the status of its number. */
export function branchReports(
  reading: Reading,
  statusOf: (arm: number) => BranchReport["status"],
): BranchReport[] {
  const lines = new Map<Arm["file"], string[]>();
  return reading.counted
    .map((number) => ({ number, arm: reading.sources.arms[number] as Arm }))
    .sort((a, b) => a.arm.file.path.localeCompare(b.arm.file.path, "en"))
    .map(({ number, arm }) => {
      const { line = 1, description } = describe(arm);
      const text = remember(lines, arm.file, () => arm.file.text.split("\n"))[line - 1]?.trim() ?? "";
      const site = { template: arm.file.path, generated: { line, text }, path: [] };
      return { site, description, status: statusOf(number) };
    });
}

/** An arm is known by its own condition, and the last by the one before it. */
function describe({ node, position }: Arm): { line: number | undefined; description: string } {
  const clauses = [node, ...node.elses.filter(({ pipe }) => pipe)];
  const clause = clauses[position] ?? clauses.at(-1) ?? node;
  const words = node.kind === "range" ? ["has items", "has no items"] : ["is true", "is false"];
  const subject = print({ kind: "pipe", commands: clause.pipe?.commands ?? [] });
  return {
    line: clause.position?.line,
    description: `${subject} ${words[Number(position >= clauses.length)]}`,
  };
}
