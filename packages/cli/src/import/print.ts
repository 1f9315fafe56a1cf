import type { ImportReport } from "@helmgen/from-chart";
import type { DiffReport } from "@helmgen/testing";
import { count, paint } from "../report/terminal.js";
import { describeDifference } from "./differences.js";

const { stdout } = process;

/** All that `helmgen import` says of a chart. */
export interface Report extends ImportReport {
  /** The files and folders that .helmignore hides, which are not in the project. */
  readonly ignored: readonly string[];
  /** `null` if nothing was compared. */
  readonly comparison: DiffReport | null;
}

type Template = Report["templates"][number];

const STATES = {
  converted: ["green", "TypeScript"],
  partly: ["yellow", "some Go   "],
  kept: ["red", "Go        "],
} as const;

/** Prints a report for people. */
export function printReport({ templates, copied, ignored, refused, warnings, comparison }: Report): void {
  const blocks = [
    [...new Set(templates.map(({ file }) => file))].sort().flatMap((file) => fileLines(file, templates)),
    [...listed("Copied", copied), ...listed("Left behind, as .helmignore hides them", ignored)],
    titled("With --strict, Helm now refuses anything else for", refused.map(describeRefusal)),
    warnings.map((warning) => `${paint(stdout, "yellow", "warning")} ${warning}`),
    titled(
      "The original breaks with these values, and the new chart does not",
      comparison?.remarks.flatMap(({ code, message }) => (code === "MENDED" ? message : [])) ?? [],
    ),
    titled(
      "Also",
      comparison?.remarks.flatMap(({ code, message }) => (code === "MENDED" ? [] : message)) ?? [],
    ),
    titled("These differ even as Go code", comparison?.differences.map(describeDifference) ?? []),
    [summary(templates), verdict(comparison)],
  ];
  const text = blocks.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n");
  // A chart's text must not steer the terminal.
  stdout.write(`\n${text.replace(/\x1b(?!\[\d+m)|[^\n\x1b\P{Cc}]/gu, " ")}\n`);
}

/** A file's state, and the reasons of each of its parts that has Go code left. */
function fileLines(file: string, templates: readonly Template[]): string[] {
  const parts = templates.filter((template) => template.file === file);
  const [only, other] = new Set(parts.map(({ state }) => state));
  const [style, label] = STATES[only && !other ? only : "partly"];
  const reasons = parts.flatMap(({ id, reasons }) =>
    reasons.map((reason) => `    ${id === file ? "" : `${id}: `}${reason}`),
  );
  return [`${paint(stdout, style, label)}  ${file}`, ...reasons];
}

function titled(title: string, lines: readonly string[]): string[] {
  return lines.length > 0
    ? [`${title}:`, ...lines.map((line) => `  ${line.replaceAll("\n", "\n    ")}`)]
    : [];
}

/** Paths on one line, with each subchart and folder only once. */
function listed(title: string, paths: readonly string[]): string[] {
  const tops = new Set(paths.map((path) => /^(?:(?:charts|templates)\/)?[^/]*\/?/.exec(path)?.[0]));
  return tops.size > 0 ? [`${title}: ${[...tops].join(", ")}`] : [];
}

function describeRefusal({ path, types, required }: Report["refused"][number]): string {
  return `${path}: ${[...types, ...(required ? [] : ["null"])].join(" or ") || "not null"}`;
}

function summary(templates: readonly Template[]): string {
  const share = (noun: string, isNamed: boolean): string => {
    const all = templates.filter(({ kind }) => (kind === "named") === isNamed);
    return `${all.filter(({ state }) => state === "converted").length} of ${count(all.length, noun)}`;
  };
  return `${share("rendered file", false)} and ${share("named template", true)} have no Go code left.`;
}

function verdict(comparison: DiffReport | null): string {
  if (!comparison)
    return 'Nothing was compared: the new chart may render differently. "helmgen diff" can tell.';
  const { differences, old, renders } = comparison;
  const possible = old.branches.filter(({ status }) => status !== "impossible");
  const reached = possible.filter(({ status }) => status === "reached").length;
  const found = differences.length > 0 ? count(differences.length, "difference") : "No difference";
  return `${found} in ${count(renders, "render")}, which took ${reached} of the original's ${possible.length} reachable branches.`;
}
