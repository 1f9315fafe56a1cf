import type { HelmgenError, Plugin } from "@helmgen/core";
import { AS_PRINTED, CHART } from "@helmgen/core/internal";
import type { AnyValues } from "@helmgen/template";
import { checkSizes } from "./checks/limits.js";
import { finishChart } from "./checks/whole.js";
import { checkOptions } from "./options/check.js";
import type { ChartOptions } from "./options/types.js";
import { assemble } from "./output/assemble.js";
import { type ChartFiles, checkPaths } from "./paths.js";

/** A Helm chart. Made by `defineChart()`. */
export interface Chart<Values extends AnyValues = AnyValues> {
  /** The name in Chart.yaml. */
  readonly name: string;
  /** What the chart was defined with: its templates, values, dependencies and all else. */
  readonly options: ChartOptions<Values>;
  /** Every file of the chart, those of its subcharts included. The same chart always gives the same bytes. */
  files(options?: FilesOptions): ChartFiles;
}

/** For tools that look into a chart as its files are made. */
export interface FilesOptions {
  /** Hears of what is allowed but probably a mistake. */
  readonly onWarning?: ((warning: HelmgenError) => void) | undefined;
  /** More plugins for the template at `path`, such as `charts/db/templates/job.yaml`, to run after the chart's own. */
  readonly plugins?: ((path: string) => readonly Plugin[]) | undefined;
}

/**
 * Defines a chart, and refuses at once what Helm would refuse in Chart.yaml.
 *
 * @example
 * export default defineChart({ name: "web", version: "1.0.0", values, templates: { "service.yaml": service } });
 */
export function defineChart<Values extends AnyValues = AnyValues>(
  given: ChartOptions<Values>,
): Chart<Values> {
  checkOptions(given);
  const options = Object.freeze({ ...given });
  return Object.freeze({
    [CHART]: true,
    name: options.name,
    options,
    files(tools: FilesOptions = {}): ChartFiles {
      const files = assemble(options, tools);
      checkPaths(files.keys());
      checkSizes(files);
      return AS_PRINTED in tools ? files : finishChart(files, tools.onWarning);
    },
  });
}
