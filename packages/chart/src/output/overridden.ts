import type { HelmgenError } from "@helmgen/core";
import { findTemplate } from "@helmgen/template/internal";
import type { Chart } from "../chart.js";
import { ChartError } from "../errors.js";
import type { ChartOptions } from "../options/types.js";

type Found = ReturnType<typeof findTemplate>;

/** Finds the template that an `override()` names among the subcharts, and warns if it is sure that there is none. */
export function overriddenIn(
  options: ChartOptions,
  onWarning?: (warning: HelmgenError) => void,
): (name: string) => Found {
  return (name) => {
    const charts = subchartsOf(options);
    const [found] = charts.flatMap((chart) => ownTemplate(chart, name) ?? []);
    if (found || [options, ...charts.map((chart) => chart.options)].some(mayDefineUnseen)) return found;
    const prefixes = charts.map((chart) => `"${chart.name}."`).join(", ");
    const fix = `a subchart's templates start with its own name, and not an alias: ${prefixes}`;
    // A chart without subcharts may be meant to replace a template of one beside it.
    if (prefixes)
      onWarning?.(new ChartError("OVERRIDES_NOTHING", `override("${name}") names no template; ${fix}`));
    return undefined;
  };
}

function subchartsOf({ dependencies = [] }: ChartOptions): Chart[] {
  return [
    ...new Set(dependencies.flatMap(({ chart }) => (chart ? [chart, ...subchartsOf(chart.options)] : []))),
  ];
}

function ownTemplate({ name: prefix, options }: Chart, name: string): Found {
  const trees = [...Object.values(options.templates ?? {}), options.notes];
  return findTemplate(name, prefix, trees, options.definitions ?? []);
}

/** A chart that is fetched later, or a hand-written file, may define anything. */
function mayDefineUnseen({ dependencies = [], files = {} }: ChartOptions): boolean {
  return (
    dependencies.some(({ chart }) => !chart) ||
    Object.keys(files).some((path) => /^(?:templates|charts)\//.test(path))
  );
}
