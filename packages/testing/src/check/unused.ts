import type { Chart } from "@helmgen/chart";
import type { Path } from "@helmgen/core";
import { valuesIn } from "@helmgen/template/internal";
import { childOf, isContainer, isRecord, remember, startsWith } from "../data.js";
import { conditionPaths } from "../explore/dependencies.js";
import type { Steps } from "../explore/formulas.js";
import type { ChartAnalysis } from "./analysis.js";

/**
 * The declared values that nothing reads. `texts` may name values in template code of their own: defaults that go
 * through `tpl`.
 */
export function unusedValues(
  { options }: Chart,
  { uses, schema }: ChartAnalysis,
  texts: readonly string[],
): Path[] {
  const dependencies = options.dependencies ?? [];
  const read: Steps[] = [
    // Where the whole context is handed on, as to `external()`, the input is empty and covers every value.
    ...uses.filter(({ input }) => (input[0] ?? "Values") === "Values").map(({ input }) => input.slice(1)),
    ...texts.flatMap(valuesIn),
    ...dependencies.map((each) => [each.alias ?? (each.chart ? each.chart.name : each.name)]),
    ...dependencies.flatMap(conditionPaths),
    // These are there for Helm and for other charts.
    ...["global", "tags", "exports"].map((key) => [key]),
  ];

  // A condition on a group, as in `withValue()`, says nothing of the values in it.
  const tested = new Set(
    uses
      .filter(({ field, through }) => !field && through.every(isTest))
      .map(({ input }) => `${input.slice(1)}`),
  );
  const printed = new Set(
    uses
      .filter(({ field, through }) => field || !through.every(isTest))
      .map(({ input }) => `${input.slice(1)}`),
  );
  const whole = read.filter((input) => !tested.has(`${input}`) || printed.has(`${input}`));

  const [wholeUnder, readUnder] = [whole, read].map(byFirstKey) as [Lookup, Lookup];

  const visit = (declared: unknown, path: Path): Path[] => {
    if (wholeUnder(path[0]).some((input) => startsWith(path, input))) return [];
    if (path.length > 0 && !readUnder(path[0]).some((input) => startsWith(input, path))) return [path];
    const properties = childOf(declared, "properties");
    return Object.entries(isRecord(properties) ? properties : {})
      .filter(
        ([key, child]) => path.length > 0 || key !== "enabled" || Object.keys(child as object).length > 0,
      )
      .flatMap(([key, child]) => visit(child, [...path, key]));
  };
  return options.type === "library" ? [] : visit(schema, []);
}

type Lookup = (key: unknown) => Steps[];

/** Finds the paths that may start with a key, so that no value is held against all others. */
function byFirstKey(paths: readonly Steps[]): Lookup {
  const groups = new Map<unknown, Steps[]>();
  for (const path of paths) remember(groups, path[0] ?? null, () => []).push(path);
  return (key) => [...(groups.get(null) ?? []), ...(groups.get(key) ?? [])];
}

function isTest(name: string): boolean {
  return ["not", "and", "present", "set"].includes(name);
}

/** Every string and key in some data. */
export function stringsIn(data: unknown): string[] {
  if (typeof data === "string") return [data];
  return isContainer(data) ? Object.entries(data).flatMap(([key, child]) => [key, ...stringsIn(child)]) : [];
}
