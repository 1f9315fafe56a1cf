import type { ChartFiles } from "@helmgen/chart";
import { isRecord } from "@helmgen/template/internal";
import { FromChartError } from "./errors.js";
import { convertChart } from "./project/convert-chart.js";
import type { ImportReport } from "./report.js";
import { readSource } from "./source/chart.js";

/** How a chart is converted. */
export interface FromChartOptions {
  /** Gives the values tighter types, and so plainer templates. The report lists what they refuse. */
  readonly strict?: boolean | undefined;
  /**
   * Templates to leave as Go code, by their ids in the report, each with the end of the sentence "This stays Go code,
   * because …". The id `values.schema.json` keeps the schema to what the chart's own says.
   */
  readonly keep?: Readonly<Record<string, string>> | undefined;
}

/** A chart as a helmgen project. */
export interface ImportedChart {
  /** `chart.ts`, and the modules and files that it reads. */
  readonly files: ChartFiles;
  readonly report: ImportReport;
}

/** A project that runs as the finished one does. Prettier has yet to see it. */
export interface Draft extends ImportedChart {
  /** The paths of the modules that need Prettier. */
  readonly unformatted: readonly string[];
}

export const PRETTIER_OPTIONS = { parser: "babel-ts", printWidth: 110 } as const;

/** `fromChart()` without the formatting. */
export function draftChart(
  files: ReadonlyMap<string, string | Uint8Array>,
  options: FromChartOptions,
): Draft {
  if (!(files instanceof Map))
    throw new FromChartError("NOT_A_CHART", "fromChart takes a Map from each file's path to its content");
  checkOptions(options);
  return convertChart(readSource(files), options);
}

function checkOptions(options: FromChartOptions): void {
  const refuse = (reason: string): never => {
    throw new FromChartError("INVALID_OPTION", reason);
  };
  if (!isRecord(options)) refuse(`options must be an object, got ${String(options)}`);
  const { strict = false, keep = {}, ...others } = options;
  for (const name of Object.keys(others)) refuse(`no option "${name}"; there are strict, keep`);
  if (typeof strict !== "boolean") refuse(`strict must be a boolean, got a ${typeof strict}`);
  if (
    !isRecord(keep) ||
    keep instanceof Map ||
    Object.values(keep).some((reason) => typeof reason !== "string")
  )
    refuse("keep must be an object with a reason for each template's id");
}
