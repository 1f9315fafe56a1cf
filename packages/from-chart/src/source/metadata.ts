import { type ChartOptions, defineChart } from "@helmgen/chart";
import { type Content, METADATA } from "@helmgen/chart/internal";
import { HelmgenError } from "@helmgen/core";
import { fromValues } from "@helmgen/from-values";
import { type Data, dataOf } from "@helmgen/from-values/internal";
import { isRecord } from "@helmgen/template/internal";
import { FromChartError } from "../errors.js";

/** A dependency as `defineChart()` takes it. */
export type Dependency = Extract<NonNullable<ChartOptions["dependencies"]>[number], { name: string }>;

/** What Chart.yaml says, and in an older chart requirements.yaml. */
export interface SourceMetadata {
  /** As `defineChart()` takes them. */
  readonly fields: Pick<ChartOptions, keyof typeof METADATA | "lint">;
  readonly dependencies: readonly Dependency[];
}

type Fields = Record<string, Data>;

/** Only Helm 2 read these. */
const OUTDATED = ["apiVersion", "engine", "tillerVersion"];

/** Reads the metadata among a chart's files, whose names start with `folder` in a message. */
export function readMetadata(
  folder: string,
  files: ReadonlyMap<string, Content>,
  warn: (warning: string) => void,
): SourceMetadata {
  const file = `${folder}Chart.yaml`;
  if (!files.has("Chart.yaml")) throw new FromChartError("NOT_A_CHART", `there is no ${file}`);
  const read = (name: string): Fields =>
    dataOf(fromValues(files.get(name) ?? "", { file: folder + name })) as Fields;
  const { dependencies: own, ...written } = read("Chart.yaml");
  const entries = read("requirements.yaml").dependencies ?? own ?? [];

  const known = Object.entries(written).flatMap(([field, value]) => {
    if (Object.hasOwn(METADATA, field)) return isBlank(value) ? [] : [[field, fieldOf(field, value)]];
    if (!OUTDATED.includes(field)) warn(`${file} has the field ${field}, which Helm ignores; it is left out`);
    return [];
  });
  const fields = Object.fromEntries(known) as SourceMetadata["fields"];
  const dependencies = (Array.isArray(entries) ? entries.map(dependencyOf) : entries) as Dependency[];

  const fault = faultIn({ ...fields, dependencies, lint: false });
  if (fault) throw new FromChartError("NOT_A_CHART", `${file}: ${fault.message}`, { cause: fault });
  const unlinted = faultIn(fields);
  if (!unlinted) return { fields, dependencies };
  warn(`${file} needs "lint: false" in chart.ts, for ${unlinted.message}`);
  return { fields: { ...fields, lint: false }, dependencies };
}

function faultIn(options: ChartOptions): HelmgenError | undefined {
  try {
    return void defineChart(options);
  } catch (error) {
    if (error instanceof HelmgenError) return error;
    throw error;
  }
}

function fieldOf(field: string, value: Data): Data {
  if (field === "deprecated") return value;
  if (field !== "maintainers" || !Array.isArray(value)) return asText(value);
  return value.map((each) => picked(each, ["name", "email", "url"]));
}

function dependencyOf(entry: Data): unknown {
  if (!isRecord(entry)) return entry;
  const { condition, "import-values": importValues } = entry;
  // Helm does not trim the paths, so one that follows a space never counts.
  const paths = String(condition ?? "")
    .trim()
    .split(",")
    .filter((path) => /^\S+$/.test(path));
  return {
    name: undefined,
    version: "*",
    ...(picked(entry, ["name", "version", "repository", "alias", "tags"]) as Fields),
    ...(paths.length > 0 && { condition: paths.length > 1 ? paths : paths[0] }),
    ...(importValues && { importValues }),
  };
}

function picked(value: Data, keys: readonly string[]): Data {
  if (!isRecord(value)) return value;
  return asText(
    Object.fromEntries(Object.entries(value).filter(([key, each]) => keys.includes(key) && !isBlank(each))),
  );
}

function isBlank(value: Data): boolean {
  return value === null || value === "";
}

/** Helm takes `appVersion: 1.5` as text. */
function asText(value: Data): Data {
  if (Array.isArray(value)) return value.map(asText);
  if (!isRecord(value)) return String(value ?? "");
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, asText(each)]));
}
