import { valuesTree } from "@helmgen/template";
import { presetsUnder, RELATIVES, type Relatives } from "@helmgen/template/internal";
import type { FilesOptions } from "../chart.js";
import { keyOf } from "../options/dependencies.js";
import type { ChartOptions, Dependency } from "../options/types.js";

/** Among a subchart's `FilesOptions`: what the charts above give it by default. */
const PRESETS = Symbol.for("helmgen.chart.presets");

function presetsIn(tools: FilesOptions): Relatives["presets"] {
  return (tools as { [PRESETS]?: Relatives["presets"] })[PRESETS] ?? [];
}

/** The option that tells the compiler and the schema of the charts above and below this one. */
export function relativesOption({ dependencies = [] }: ChartOptions, tools: FilesOptions): object {
  const subcharts = dependencies.flatMap((dependency) => {
    const values = dependency.chart?.options.values;
    return values ? [[keyOf(dependency), values] as const] : [];
  });
  return { [RELATIVES]: { presets: presetsIn(tools), subcharts } satisfies Relatives };
}

/** The option that tells a subchart what it is given by default, under each of its `aliases`. */
export function presetsOption(
  aliases: readonly Dependency[],
  { values }: ChartOptions,
  tools: FilesOptions,
): object {
  const tree = values && valuesTree(values);
  return { [PRESETS]: aliases.flatMap((alias) => presetsUnder(keyOf(alias), tree, presetsIn(tools))) };
}
