import { shellWord } from "@helmgen/core/internal";
import { Random } from "@helmgen/test-kit";
import type { CheckReport, Fault } from "@helmgen/testing";
import type { Run } from "./run.js";
import { shuffled } from "./shuffle.js";

/** The check of one chart, beside the milliseconds of one `helm template`. */
export interface Result extends Run {
  readonly name: string;
  readonly template: number;
}

const SAMPLE = 50;

/** One line on a chart. */
export function describeResult({ name, report, crash, milliseconds, template }: Result): string {
  if (!report) return `${name}: CRASH ${crash?.split("\n")[0]}`;
  const time = `${(milliseconds / 1000).toFixed(1)} s, ${Math.round(milliseconds / template)} times helm template`;
  return `${name}: ${reached(report)} of ${report.branches.length} branches, ${report.faults.length} faults, ${report.renders} renders, ${time}`;
}

/** Prints the figures of a corpus of `total` charts, and says whether they meet their targets. */
export function printFigures(results: readonly Result[], total: number): boolean {
  const reports = results.flatMap(({ report }) => report ?? []);
  const sum = (count: (report: CheckReport) => number): number =>
    reports.reduce((all, each) => all + count(each), 0);
  const [taken, branches] = [sum(reached), sum((report) => report.branches.length)];
  const crashed = results.filter(({ crash }) => crash).map(({ name }) => name);
  const ratios = results
    .map(({ name, milliseconds, template }) => ({ name, ratio: Math.round(milliseconds / template) }))
    .sort((a, b) => a.ratio - b.ratio);
  const [median, worst] = [ratios[ratios.length >> 1], ratios.at(-1)];
  const codes = reports.flatMap(({ faults }) => faults.map(({ code }) => code));
  const byCode = [...new Set(codes)]
    .sort()
    .map((code) => `${code} ${codes.filter((each) => each === code).length}`);
  console.log(`
charts checked    ${results.length} of ${total}
crashes           ${[crashed.length, ...crashed].join(" ")} (must be 0)
branches reached  ${taken} of ${branches}, ${(Math.floor((1000 * taken) / branches) / 10).toFixed(1)}% (at least 90%)
faults            ${codes.length} in ${sum(({ faults }) => Math.min(faults.length, 1))} charts: ${byCode.join(", ")}
time              median ${median?.ratio} times one helm template, worst ${worst?.ratio} (${worst?.name})`);
  return results.length === total && crashed.length === 0 && taken >= 0.9 * branches;
}

/** Prints faults that are drawn at random, for someone to read. */
export function printSample(results: readonly Result[], seed: number): void {
  const all = results.flatMap(({ name, report }) => (report?.faults ?? []).map((fault) => ({ name, fault })));
  for (const [index, { name, fault }] of shuffled(all, new Random(seed)).slice(0, SAMPLE).entries())
    console.log(
      `\n${index + 1}. ${name}: ${describeFault(fault)}\n   helm template ${fault.args.map(shellWord).join(" ")}`,
    );
}

/** A fault with its line. */
export function describeFault({ code, message, site, resource, field }: Fault): string {
  const line = site
    ? `\n   ${site.template}:${site.generated?.line ?? ""} | ${site.generated?.text ?? ""}`
    : "";
  return [`[${code}]`, resource, field, message].filter(Boolean).join(" ") + line;
}

function reached({ branches }: CheckReport): number {
  return branches.filter(({ status }) => status === "reached").length;
}
