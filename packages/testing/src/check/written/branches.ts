import type { Arm } from "@helmgen/template/internal";
import { print } from "@helmgen/template/syntax";
import type { TextTracer } from "../../trace/text-tracer.js";
import type { Reading } from "../../written/read-chart.js";
import type { BranchReport } from "../report.js";
import type { Survey } from "./survey.js";

/** Each arm of a hand-written chart, and whether a survey has reached it. */
export function branchReports(
  reading: Reading,
  survey: Pick<Survey, "status">,
  tracer: Pick<TextTracer, "ofLine">,
): BranchReport[] {
  return reading.counted
    .map((number) => ({ number, arm: reading.sources.arms[number] as Arm }))
    .sort((a, b) => a.arm.file.path.localeCompare(b.arm.file.path, "en"))
    .map(({ number, arm }) => {
      const { line, description } = describe(arm);
      return { site: tracer.ofLine(arm.file.path, line), description, status: survey.status(number) };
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
