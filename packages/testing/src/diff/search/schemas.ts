import { childOf, type Fields, isRecord } from "../../data.js";
import { Schemas } from "../../explore/schemas.js";
import type { LoadedChart } from "../../subject/chart.js";
import { textOf } from "../../trace/source-map.js";

export const SCHEMA_FILE = "values.schema.json";

/** The text of the schemas of a chart and its subcharts. */
export function schemaTexts({ files, subcharts }: LoadedChart): string {
  return JSON.stringify([
    textOf(files.get(SCHEMA_FILE)),
    subcharts.map(({ key, chart }) => [key, schemaTexts(chart)]),
  ]);
}

/** Forecasts whether the schemas of a chart and its subcharts accept some values. Only Helm can say for sure. */
export function acceptor({ files, subcharts }: LoadedChart): (values: Fields) => boolean {
  const schemas = attempt(() => new Schemas(JSON.parse(textOf(files.get(SCHEMA_FILE)))));
  const inner = subcharts.map(({ key, chart }) => [key, acceptor(chart)] as const);
  return (values) =>
    attempt(() => schemas?.accepts(schemas.root, values)) !== false &&
    inner.every(([key, accepts]) => {
      const own = childOf(values, key);
      return !isRecord(own) || accepts(own);
    });
}

/** A schema may be missing, be no JSON, or refer to one that is elsewhere. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
