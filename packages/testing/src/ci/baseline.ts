import { basename } from "node:path";
import type { CheckReport, Fault } from "../check/report.js";
import { remember } from "../data.js";
import { TestingError } from "../errors.js";
import { type BaselineEntry, keyOf, readBaseline, writeBaseline } from "./baseline-file.js";

/** A file of accepted faults. Several charts may share one. */
export class Baseline {
  readonly #file: string;
  readonly #isUpdated: boolean;
  #entries: readonly BaselineEntry[];

  /** Reads the file at once, so that a wrong one is refused before any work is done. */
  constructor(file: string, isUpdated = false) {
    const entries = readBaseline(file);
    if (!entries && !isUpdated)
      throw new TestingError("INVALID_BASELINE", `there is no ${file}; write it with --update-baseline`);
    this.#file = file;
    this.#isUpdated = isUpdated;
    this.#entries = entries ?? [];
  }

  /** The report without the accepted faults. An update first makes the chart's entries those of its faults. */
  apply(report: CheckReport): CheckReport {
    const { chart } = report;
    if (this.#isUpdated) {
      const others = this.#entries.filter((entry) => entry.chart !== chart);
      this.#entries = [...others, ...report.faults.map((fault) => entryFor(chart, fault))];
      writeBaseline(this.#file, this.#entries);
    }
    // An entry accepts one fault, so a second copy of an accepted line is new.
    const unused = new Map<string, BaselineEntry[]>();
    for (const entry of this.#entries)
      if (entry.chart === chart) remember(unused, keyOf(entry), () => []).push(entry);
    const faults = report.faults.filter((fault) => !unused.get(keyOf(entryFor(chart, fault)))?.pop());

    const count = report.faults.length - faults.length;
    const accepted = `${this.#file} accepts ${count} ${count === 1 ? "fault" : "faults"}`;
    const stale = [...unused.values()].flat().map(({ code, template, text }) => ({
      code: "BASELINE_STALE",
      message: `${[code, template && `in ${template}`, text && `(${text})`].filter(Boolean).join(" ")} no longer occurs; update ${this.#file}`,
    }));
    const warnings = [
      ...report.warnings,
      ...stale,
      ...(count > 0 ? [{ code: "FAULTS_ACCEPTED", message: accepted }] : []),
    ];
    return { ...report, faults, warnings };
  }
}

function entryFor(chart: string, fault: Fault): BaselineEntry {
  const { site, code } = fault;
  const template = site?.template || basename(site?.origin?.file ?? "");
  return {
    chart,
    template,
    code,
    text: site?.generated?.text.replace(/\s+/g, " ") ?? "",
    about: about(fault),
  };
}

/** Messages have line numbers and made-up values, and their wording changes with Helm and helmgen. */
function about({ code, message, site, field = "" }: Fault): string {
  if (code === "VALUES_REJECTED") return basename(message.split(": ")[0] ?? "");
  if (!site?.template) return message.split(/[:;]/)[0] ?? "";
  if (code === "MISSING_FIELD") return /"[^"]*"/.exec(message)?.[0] ?? "";
  // A named template's line is in many resources, at a different path in each.
  return /(?:\[".*"\]|[^.]*)$/.exec(field.replace(/\[\d+\]/g, ""))?.[0] ?? "";
}
