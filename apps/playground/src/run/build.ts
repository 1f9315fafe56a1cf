import { type Chart, type ChartOptions, defineChart } from "@helmgen/chart";
import { HelmgenError, Mapping, stringify } from "@helmgen/core";
import { hasChartKey } from "@helmgen/core/internal";
import type { Files, Outcome, Sources } from "../model.js";
import { attempt } from "./attempt.js";
import { type Exports, evaluate } from "./evaluate.js";
import { pluginsOf, type Settings, withSettings } from "./settings.js";

export interface BuiltChart {
  readonly name: string;
  readonly version: string;
  readonly files: Files;
}

export interface Build {
  readonly charts: readonly BuiltChart[];
  /** What the code gave to `console.log`. */
  readonly printed: string;
}

const USAGE = 'write "export default defineChart({ … })", or export trees by name';

/** Runs the user's code, and makes the files of the charts that it exports. */
export function build(sources: Sources, settings: Settings): Outcome<Build> {
  return attempt((onWarning) => {
    let printed = "";
    const exports = evaluate(sources, (...values) => {
      printed += `${values.map(show).join(" ")}\n`;
    });
    const charts = chartsOf(exports, settings).map((chart) => ({
      name: chart.name,
      version: chart.options.version,
      files: withSettings(chart, settings).files({ onWarning }),
    }));
    if (charts.length === 0 && !printed) throw new HelmgenError("INVALID_ENTRY", `nothing to show: ${USAGE}`);
    return { charts, printed };
  });
}

function chartsOf(exports: Exports, settings: Settings): Chart[] {
  if (!("default" in exports))
    return Object.keys(exports).length > 0 ? [chartOfTrees(exports, settings)] : [];
  const charts = [exports.default].flat();
  if (charts.every(isChart)) return charts;
  throw new HelmgenError("INVALID_ENTRY", `the default export is not a chart: ${USAGE}`);
}

/** The export `values` gives values.yaml, and each of the others the template of its name. */
function chartOfTrees({ values, ...trees }: Exports, settings: Settings): Chart {
  const plain = { ...settings.encoder, plugins: pluginsOf(settings), template: false };
  return defineChart({
    name: "example",
    version: "0.1.0",
    readme: false,
    templates: Object.fromEntries(Object.entries(trees).map(([name, tree]) => [`${name}.yaml`, tree])),
    ...(values instanceof Mapping
      ? { files: { "values.yaml": stringify(values, plain) } }
      : { values: values as ChartOptions["values"] }),
  });
}

function isChart(value: unknown): value is Chart {
  return hasChartKey(value);
}

function show(value: unknown): string {
  const isData = Array.isArray(value) || value?.constructor === Object;
  return isData ? JSON.stringify(value, null, 2) : String(value);
}
