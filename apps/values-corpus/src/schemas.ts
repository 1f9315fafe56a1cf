import { toSchema } from "@helmgen/from-values";
import type { Helm } from "@helmgen/test-kit";
import type { Chart } from "./charts.js";
import { type Figure, tally } from "./figure.js";

/** Has Helm check each chart's schema against its defaults, its overrides, and a map in place of each boolean. */
export function schemaFigures(helm: Helm, charts: readonly Chart[]): Figure[] {
  const data = helm.read(
    charts.flatMap(({ values, overrides }) => [values, ...overrides]).map(({ bytes }) => bytes),
  );
  const results = charts.map(({ values, overrides }) => {
    const [defaults, ...given] = data.splice(0, 1 + overrides.length).map((each) => each ?? {});
    const { broken, count } = breakBooleans(defaults);
    const [maps = [], own = [], ...others] = complaints(helm, toSchema(values.tree), defaults, [
      broken,
      {},
      ...given,
    ]);
    return {
      defaults: own[0] && `${values.name}: ${own[0]}`,
      overrides: overrides.map(({ name }, index) => others[index]?.[0] && `${name}: ${others[index][0]}`),
      booleans: Array.from({ length: count }, (_, index) => (index < maps.length ? undefined : values.name)),
    };
  });
  const prefix = `Helm ${helm.version}: the schema`;
  return [
    tally(
      `${prefix} accepts the defaults`,
      results.map(({ defaults }) => defaults),
    ),
    tally(
      `${prefix} accepts the overrides`,
      results.flatMap(({ overrides }) => overrides),
      99,
    ),
    tally(
      `${prefix} rejects a map for a boolean`,
      results.flatMap(({ booleans }) => booleans),
    ),
  ];
}

/** Helm's complaints about each of `cases`, laid over the defaults. Each case has a key of its own, to share one run. */
function complaints(helm: Helm, schema: object, defaults: unknown, cases: readonly unknown[]): string[][] {
  const byCase = (value: (each: unknown) => unknown): object =>
    Object.fromEntries(cases.map((each, index) => [`case${index}`, value(each)]));
  const properties = byCase(() => ({ $ref: "#/definitions/chart" }));
  const { $schema, ...chart } = schema as { $schema?: string };
  const files = {
    "values.yaml": JSON.stringify(byCase(() => defaults)),
    "values.schema.json": JSON.stringify({ $schema, definitions: { chart }, properties }),
  };
  try {
    helm.template(files, { values: byCase((each) => each) });
    return cases.map(() => []);
  } catch (error) {
    const lines = (error as Error).message.split("\n").map((line) => line.trim());
    const found = cases.map((_, index) =>
      lines.filter((line) => RegExp(`^- (?:at '/)?case${index}\\b`).test(line)),
    );
    if (found.flat().length === 0) throw error;
    return found.map((own) => own.filter((line) => !line.endsWith("validation failed")));
  }
}

/** Overrides that put a map in place of every boolean outside a list, and how many those are. */
function breakBooleans(defaults: unknown): { broken: unknown; count: number } {
  let count = 0;
  const visit = (value: unknown): unknown => {
    if (typeof value === "boolean") return { wrong: ++count };
    if (typeof value !== "object" || value === null || Array.isArray(value)) return undefined;
    return Object.fromEntries(Object.entries(value).map(([name, child]) => [name, visit(child)]));
  };
  return { broken: visit(defaults), count };
}
