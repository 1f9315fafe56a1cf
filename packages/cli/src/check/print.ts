import { formatPath } from "@helmgen/core";
import { formatOrigin } from "@helmgen/core/internal";
import type { CheckReport, Fault, Site } from "@helmgen/testing";
import { excerpt } from "../report/errors.js";
import { count, paint, shellWord, shortName } from "../report/terminal.js";

const { stdout } = process;

type Branch = CheckReport["branches"][number];

export function printReport(report: CheckReport): void {
  const { faults, warnings, branches } = report;
  const blocks = [
    ...faults.map(faultLines),
    warnings.map(({ code, message }) => heading("warning", code, message)),
    branchLines("Not reached", branches, "missed"),
    branchLines("Cannot be steered", branches, "unsteerable"),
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

function faultLines({ code, message, site, resource, field, args }: Fault): string[] {
  // A fault in the TypeScript alone has no template, and no render shows it.
  if (site?.origin && !site.template)
    return [heading("error", code, message), ...excerpt(site.origin, stdout)];
  const subject = [resource, field].filter(Boolean).join(" ");
  return [
    heading("error", code, subject ? `${subject}: ${message}` : message),
    ...(site ? siteLines(site) : []),
    `  see it with: ${["helmgen", "render", ...args].map(shellWord).join(" ")}`,
  ];
}

/** The TypeScript line and the generated one. */
function siteLines({ origin, template, generated, path }: Site): string[] {
  const place = paint(stdout, "cyan", generated ? `${template}:${generated.line}` : template);
  return [
    ...(origin ? excerpt(origin, stdout) : []),
    `  in ${place}${origin || path.length === 0 ? "" : `, at ${formatPath(path)}`}`,
    ...(generated ? [`  ${generated.line} | ${generated.text}`] : []),
  ];
}

function branchLines(title: string, branches: readonly Branch[], status: Branch["status"]): string[] {
  const lines = branches
    .filter((branch) => branch.status === status)
    .map(({ site: { origin, template, path }, description }) => {
      const place = origin
        ? formatOrigin({ ...origin, file: shortName(origin.file) })
        : `${template} ${formatPath(path)}`.trim();
      return `  ${paint(stdout, "cyan", place)}  ${description}`;
    });
  return lines.length > 0 ? [`${title}:`, ...lines] : [];
}

function summary({ chart, faults, branches, renders }: CheckReport): string {
  const total = (status: Branch["status"]): number =>
    branches.filter((branch) => branch.status === status).length;
  const others = [
    total("unsteerable") > 0 && `${total("unsteerable")} cannot be steered`,
    total("impossible") > 0 && `no values lead to ${total("impossible")}`,
  ].filter(Boolean);
  const verdict =
    faults.length > 0
      ? paint(stdout, "red", count(faults.length, "fault"))
      : paint(stdout, "green", "no faults");
  const coverage = `${total("reached")} of ${branches.length} branches reached`;
  return `${chart}: ${verdict} in ${count(renders, "render")}; ${coverage}${others.length > 0 ? ` (${others.join("; ")})` : ""}`;
}
