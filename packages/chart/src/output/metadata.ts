import { METADATA } from "../options/check.js";
import { conditionsOf, nameOf } from "../options/dependencies.js";
import type { ChartOptions, Dependency, Metadata } from "../options/types.js";

/** The data of Chart.yaml. */
export function metadata(options: ChartOptions): object {
  const fields = Object.keys(METADATA) as (keyof Metadata)[];
  return {
    apiVersion: "v2",
    ...Object.fromEntries(fields.map((field) => [field, options[field]])),
    dependencies: options.dependencies?.length ? options.dependencies.map(dependencyEntry) : undefined,
  };
}

function dependencyEntry(dependency: Dependency): object {
  return {
    name: nameOf(dependency),
    version: dependency.chart ? dependency.chart.options.version : dependency.version,
    repository: dependency.chart ? undefined : dependency.repository,
    alias: dependency.alias,
    condition: conditionsOf(dependency).join(",") || undefined,
    tags: dependency.tags,
    "import-values": dependency.importValues,
  };
}
