import { existsSync } from "node:fs";
import { join } from "node:path";
import { formatPath } from "@helmgen/core";
import { formatOrigin, shellWord } from "@helmgen/core/internal";
import type { CheckReport, Fault, Site } from "@helmgen/testing";
import { excerpt } from "../report/errors.js";
import { count, paint, shortName } from "../report/terminal.js";
import { withoutPlaces } from "./helm-message.js";

const { stdout } = process;

type Branch = CheckReport["branches"][number];

/** The most warnings of one code, or branches of one status, that are printed. */
const LISTED = 10;

/** Prints a report for people. `chartPath` is the folder or archive that it is about, if it is not about TypeScript. */
export function printReport(report: CheckReport, chartPath?: string): void {
  const { faults, warnings, branches } = report;
  const blocks = [
    ...faults.map((fault) => faultLines(fault, chartPath)),
    warningLines(warnings),
    branchLines("Not reached", branches, "missed", chartPath),
    branchLines("Cannot be steered", branches, "unsteerable", chartPath),
    [summary(report)],
  ];
  stdout.write(
    `${blocks
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.join("\n"))
      .join("\n\n")}\n`,
  );
}

function heading(label: "error" | "warning", code: string, message: string): string {
  const text = message.replaceAll("\n", "\n    ");
  return `${paint(stdout, label === "error" ? "red" : "yellow", label)} ${paint(stdout, "dim", `[${code}]`)} ${text}`;
}

function faultLines(
  { code, message, site, resource, field, args }: Fault,
  chartPath: string | undefined,
): string[] {
  // A fault in the TypeScript alone has no template, and no render shows it.
  if (site?.origin && !site.template)
    return [heading("error", code, message), ...excerpt(site.origin, stdout)];
  const text = chartPath !== undefined && site?.generated ? withoutPlaces(message) : message;
  const subject = [resource, field].filter(Boolean).join(" ");
  return [
    heading("error", code, subject ? `${subject}: ${text}` : text),
    ...(site ? siteLines(site, chartPath) : []),
    `  see it with: ${chartPath === undefined ? "helmgen render" : "helm template"}${args.map((arg) => ` ${shellWord(arg)}`).join("")}`,
  ];
}

/** The TypeScript line, the template's line, and the line that calls it. */
function siteLines(site: Site, chartPath: string | undefined): string[] {
  const { origin, generated, path, caller } = site;
  const place = (each: Site): string => paint(stdout, "cyan", placeOf(each, chartPath));
  return [
    ...(origin ? excerpt(origin, stdout) : []),
    `  in ${place(site)}${origin || path.length === 0 ? "" : `, at ${formatPath(path)}`}`,
    ...(generated ? [`  ${generated.line} | ${generated.text.replace(/\p{Cc}/gu, " ")}`] : []),
    ...(caller ? [`  called from ${place(caller)}`] : []),
  ];
}

/** With the chart's folder, if the file is there, so that a terminal or an editor can open it. */
export function placeOf({ template, generated }: Site, chartPath: string | undefined): string {
  const file =
    chartPath !== undefined && existsSync(join(chartPath, template)) ? join(chartPath, template) : template;
  return generated ? `${file}:${generated.line}` : file;
}

function warningLines(warnings: CheckReport["warnings"]): string[] {
  return [...new Set(warnings.map(({ code }) => code))].flatMap((code) =>
    shortened(
      warnings.filter((each) => each.code === code).map(({ message }) => heading("warning", code, message)),
    ),
  );
}

export function branchLines(
  title: string,
  branches: readonly Branch[],
  status: Branch["status"],
  chartPath: string | undefined,
): string[] {
  const lines = branches
    .filter((branch) => branch.status === status)
    .map(({ site, description }) => {
      const place = site.origin
        ? formatOrigin({ ...site.origin, file: shortName(site.origin.file) })
        : `${placeOf(site, chartPath)} ${formatPath(site.path)}`.trim();
      return `  ${paint(stdout, "cyan", place)}  ${description}`;
    });
  return lines.length > 0 ? [`${title}:`, ...shortened(lines)] : [];
}

function shortened(lines: string[]): string[] {
  const more = lines.length - LISTED;
  return more > 1 ? [...lines.slice(0, LISTED), `  and ${more} more, which --json lists`] : lines;
}

function summary({ chart, faults, branches, renders }: CheckReport): string {
  const total = (status: Branch["status"]): number =>
    branches.filter((branch) => branch.status === status).length;
  const others = [
    total("unsteerable") > 0 && `${total("unsteerable")} cannot be steered`,
    total("impossible") > 0 && `${total("impossible")} unreachable with any values`,
  ].filter(Boolean);
  const verdict =
    faults.length > 0
      ? paint(stdout, "red", count(faults.length, "fault"))
      : paint(stdout, "green", "no faults");
  const coverage = `${total("reached")} of ${branches.length} branches reached`;
  return `${chart}: ${verdict} in ${count(renders, "render")}; ${coverage}${others.length > 0 ? ` (${others.join("; ")})` : ""}`;
}
