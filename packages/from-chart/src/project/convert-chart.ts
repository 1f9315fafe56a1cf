import type { ChartFiles } from "@helmgen/chart";
import { dataOf } from "@helmgen/from-values/internal";
import type { Draft, FromChartOptions } from "../draft-chart.js";
import type { ImportReport } from "../report.js";
import type { SourceChart } from "../source/chart.js";
import { convertTemplates, readTemplates, type UnitState } from "../templates/index.js";
import { declareValues } from "../values/declare.js";
import { usageOf } from "../values/usage.js";
import { carry, copiedFiles } from "./carried.js";
import { entrySource } from "./entry.js";
import { helmignoreOf } from "./helmignore.js";

/**
 * Converts a chart and then its subcharts, each into the folder that it had. `callers` are the templates of the charts
 * around it, which may include its named templates.
 */
export function convertChart(
  chart: SourceChart,
  options: FromChartOptions,
  callers: ReadonlyMap<string, string> = new Map(),
): Draft {
  const { folder, fields, texts } = chart;
  const warnings = [...chart.warnings];
  const keep = new Map(
    Object.entries(options.keep ?? {}).flatMap(([id, reason]) => {
      const isFile = /^(?:charts\/[^/]+\/)*templates\//.test(id);
      return isFile && !id.startsWith(folder)
        ? []
        : [[isFile ? id.slice(folder.length) : id, reason] as const];
    }),
  );
  const typing = keep.has("values.schema.json") ? "own" : options.strict ? "strict" : "certain";
  const files = new Map([...texts, ...callers]);
  const templates = readTemplates(files, dataOf(chart.values));
  const values = declareValues(chart, usageOf(chart, templates), typing, (warning) => warnings.push(warning));
  const converted = convertTemplates(templates, {
    name: fields.name,
    files,
    schema: values.schema,
    keep,
  });

  const sources: ChartFiles = new Map([...values.modules(converted.untyped), ...converted.modules]);
  const inner: Draft[] = [];
  for (const subchart of chart.subcharts)
    inner.push(convertChart(subchart, options, new Map([...callers, ...callersOf(subchart, chart)])));
  const innerFiles = inner.flatMap((each) => [...each.files]);
  const helmignore = helmignoreOf(chart);
  const copied = copiedFiles(chart, helmignore);
  const carried = carry(new Map([...copied, ...converted.kept]), [
    "chart.ts",
    ...sources.keys(),
    ...innerFiles.map(([path]) => path.slice(folder.length)),
  ]);
  const entry = entrySource(chart, converted, carried, helmignore);
  const own = [["chart.ts", entry] as const, ...sources, ...carried.files];

  if (chart.files.has("requirements.lock"))
    warnings.push(`${folder}requirements.lock is left out; "helm dependency update" writes a Chart.lock`);
  const all = <Key extends Exclude<keyof ImportReport, "chart">>(key: Key): ImportReport[Key][number][] =>
    inner.flatMap(({ report }): readonly ImportReport[Key][number][] => report[key]);
  return {
    files: new Map([...own.map(([path, content]) => [folder + path, content] as const), ...innerFiles]),
    unformatted: [
      ...[...converted.modules.keys()].map((path) => folder + path),
      ...inner.flatMap(({ unformatted }) => unformatted),
    ],
    report: {
      chart: fields.name,
      templates: [...converted.units.map((unit) => inFolder(unit, folder)), ...all("templates")],
      copied: [...[...copied.keys()].map((path) => folder + path), ...all("copied")],
      refused: [
        ...values.refused,
        ...inner.flatMap(({ report }) =>
          report.refused.map((each) => ({ ...each, path: `${report.chart}.${each.path}` })),
        ),
      ],
      warnings: [...warnings, ...all("warnings")],
    },
  };
}

/** The texts of a chart that lie outside one of its subcharts, under paths that no file of that subchart has. */
function callersOf(subchart: SourceChart, { folder, texts }: SourceChart): [string, string][] {
  const outside = [...texts].filter(([path]) => !(folder + path).startsWith(subchart.folder));
  return outside.map(([path, text]) => [`../${folder}${path}`, text]);
}

function inFolder({ id, kind, file, state, reasons, calls }: UnitState, folder: string): UnitState {
  return { id: kind === "named" ? id : folder + id, kind, file: folder + file, state, reasons, calls };
}
