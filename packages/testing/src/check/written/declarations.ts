import { formatPath, type Path } from "@helmgen/core";
import { isTest, valuesIn } from "@helmgen/template/internal";
import { childOf, distinct, getAt, isRecord, stepsOf } from "../../data.js";
import { conditionPaths } from "../../explore/dependencies.js";
import type { LoadedChart } from "../../subject/chart.js";
import { textOf } from "../../trace/source-map.js";
import type { Reading } from "../../written/read-chart.js";
import type { CheckReport } from "../report.js";
import { stringsIn } from "../unused.js";

/** The warnings of values that nothing reads, and of keys that are read but never declared. */
export function declarationWarnings(chart: LoadedChart, reading: Reading): CheckReport["warnings"] {
  if (childOf(chart.metadata, "type") === "library") return [];
  const name = (path: Path): string => formatPath(["values", ...path]);
  return [
    ...unread(chart, reading).map((path) => ({
      code: "UNUSED_VALUE",
      message: `no template uses ${name(path)}`,
    })),
    ...undeclared(chart, reading).map(({ path, file }) => ({
      code: "UNDECLARED_VALUE",
      message: `${file} reads ${name(path)}, which values.yaml does not mention`,
    })),
  ];
}

/** A value counts as read if it is used as part of a whole, or if any template code so much as names its key. */
function unread(chart: LoadedChart, { uses, sources }: Reading): Path[] {
  const others = [...chart.files].filter(
    ([path]) => !sources.files.has(path) && !/(?:^|\/)values\.yaml$|\.md$/.test(path),
  );
  const texts = [...stringsIn(chart.values), ...others.map(([, content]) => textOf(content))];
  const code = [
    ...[...sources.files.values()].map(({ text }) => text),
    ...texts.filter((text) => text.includes("{{")),
  ];
  const words = new Set(
    code.flatMap((text) =>
      [...text.matchAll(/\.(\w+)|"([\w./-]+)"/g)].flatMap(
        ([, field, key]) => field ?? key?.split(".").concat(key) ?? [],
      ),
    ),
  );
  const wholes = uses.flatMap(({ input, field, through }) => {
    const loop = input.indexOf(null);
    if (loop >= 0) return [input.slice(0, loop)];
    return field || !through.every(isTest) ? [input] : [];
  });
  const forHelm = [
    ...["global", "tags", "exports"].map((key) => [key]),
    ...chart.subcharts.flatMap(({ key, dependency }) => [[key], ...conditionPaths(dependency ?? {})]),
  ];
  const taken = new Set(
    [...wholes, ...forHelm.map((path) => ["Values", ...path])].map((path) => JSON.stringify(path)),
  );
  const holdsTaken = new Set(forHelm.flat());
  // An anchor's value is read where its aliases are.
  const anchored = new Set(
    [...textOf(chart.files.get("values.yaml")).matchAll(/([\w.-]+): +&/g)].map(([, key]) => key),
  );
  const visit = (value: unknown, path: readonly string[]): Path[] => {
    const key = path.at(-1);
    if (taken.has(JSON.stringify(["Values", ...path])) || anchored.has(key)) return [];
    if (key !== undefined && !words.has(key) && !holdsTaken.has(key)) return [path];
    return isRecord(value)
      ? Object.entries(value).flatMap(([step, child]) => visit(child, [...path, step]))
      : [];
  };
  return visit(chart.values, []);
}

/** Only in a map that declares other keys, and only if no comment and no schema has the key. */
function undeclared(chart: LoadedChart, { sources, defaults }: Reading): { path: Path; file: string }[] {
  const texts = ["values.yaml", "values.schema.json"].map((path) => textOf(chart.files.get(path)));
  const mentioned = new Set(
    texts.flatMap((text) =>
      [...text.matchAll(/#.*|"[\w-]+":/g)].flatMap(([part]) => part.match(/[\w-]+/g) ?? []),
    ),
  );
  const own = [...sources.files.values()].filter(({ path }) => path.startsWith("templates/")).reverse();
  const found = new Map<string, { path: Path; file: string }>();
  for (const { path: file, text } of own) {
    for (const keys of distinct(valuesIn(text))) {
      const depth = keys.findIndex((_, index) => getAt(defaults, keys.slice(0, index + 1)) === undefined);
      const [parent, path] = [getAt(defaults, keys.slice(0, depth)), keys.slice(0, depth + 1)];
      if (depth < 0 || keys[0] === "global" || !isRecord(parent) || stepsOf(parent).length === 0) continue;
      if (!mentioned.has(path.at(-1) as string) && !found.has(`${path}`))
        found.set(`${path}`, { path, file });
    }
  }
  return [...found.values()];
}
