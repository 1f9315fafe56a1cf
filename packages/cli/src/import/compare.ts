import type { ChartFiles } from "@helmgen/chart";
import { shellWord } from "@helmgen/core/internal";
import { type DiffReport, diffCharts } from "@helmgen/testing";
import { withProgress } from "../check/progress.js";
import { type Flaw, SCHEMA } from "./fallbacks.js";

type Difference = DiffReport["differences"][number];

/** Compares a built chart with the original, also under the values that showed `earlier` differences. */
export async function compare(
  original: string,
  built: ChartFiles,
  earlier: readonly Difference[],
  strict: boolean | undefined,
): Promise<DiffReport> {
  const values = Object.fromEntries(
    earlier.map(({ scenario: { values = {} } }) => [JSON.stringify(values), values]),
  );
  const report = await withProgress(original, (options) =>
    diffCharts(original, built, { ...options, values }),
  );
  // Under --strict, the schema is meant to reject more.
  return {
    ...report,
    differences: report.differences.filter(({ code }) => !(strict && code === "VALUES_REJECTED")),
  };
}

/** One for each file that shows a difference. */
export function flawsOf(difference: Difference): Flaw[] {
  const { code, old, new: built } = difference;
  const reason = `its TypeScript rendered differently: ${describeDifference(difference)}`;
  if (code === "VALUES_REJECTED") return [{ key: code, reason, named: [SCHEMA] }];
  const named = [...new Set([...old.namedTemplates, ...built.namedTemplates])];
  const files = [...new Set([...old.templates, ...built.templates])];
  const place = [code, old.site?.template, old.site?.generated?.line, named];
  return (files.length > 0 ? files : [undefined]).map((file) => ({
    key: JSON.stringify([file, ...place]),
    reason,
    named,
    file,
  }));
}

/** A difference in one line, with the values that show it. */
export function describeDifference({ resource, field, message, args }: Difference): string {
  const subject = [resource, field].filter(Boolean).join(" ");
  const values = args.length > 0 ? `, with ${args.map(shellWord).join(" ")}` : "";
  return `${subject && `${subject}: `}${message}${values}`.replace(/\s+/g, " ");
}
