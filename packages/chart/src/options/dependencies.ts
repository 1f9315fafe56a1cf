import { isChart } from "../brand.js";
import { alias, chartName, range } from "./formats.js";
import { listOf, matching, oneOrMore, type Rule, refuse, rule, shape, word } from "./rules.js";
import type { Dependency } from "./types.js";

const paths = shape({ child: word, parent: word }, ["child", "parent"]);

const WIRING: Record<string, Rule> = {
  alias,
  condition: oneOrMore(
    matching(/^\s*[^\s,]+\s*(?:,\s*[^\s,]+\s*)*$/, 'the path of a value, such as "db.enabled"'),
  ),
  tags: listOf(word),
  importValues: listOf((value, path) => (typeof value === "string" ? word : paths)(value, path)),
};

const repository = matching(
  /^(?:[a-z][\w+.-]*:|@)\S/i,
  'a URL such as "oci://example.org/charts", or "@name"',
);
const published = shape({ name: chartName, version: range, repository, ...WIRING }, ["name", "version"]);
const subchart = shape({ chart: rule(isChart, "the result of defineChart()"), ...WIRING }, ["chart"]);

const dependencies = listOf((value, path) => {
  if (isChart(value)) refuse(path, `write { chart: … } around the chart "${value.name}"`);
  ("chart" in Object(value) ? subchart : published)(value, path);
});

export const checkDependencies: Rule = (value, path) => {
  dependencies(value, path);
  const all = value as readonly Dependency[];
  for (const [index, dependency] of all.entries()) {
    const [key, name] = [keyOf(dependency), nameOf(dependency)];
    for (const earlier of all.slice(0, index)) {
      if (keyOf(earlier) === key) {
        refuse([...path, index], `two dependencies are called "${key}"; give one an alias`);
      }
      if (nameOf(earlier) === name && earlier.chart !== dependency.chart) {
        refuse([...path, index], `two different charts are named "${name}"; rename one`);
      }
    }
  }
};

export function nameOf(dependency: Dependency): string {
  return dependency.chart ? dependency.chart.name : dependency.name;
}

/** The key of the dependency's values among its parent's. */
export function keyOf(dependency: Dependency): string {
  return dependency.alias ?? nameOf(dependency);
}

/** The paths of a dependency's condition. Helm does not trim them, so one after ", " would never match. */
export function conditionsOf({ condition = [] }: Dependency): string[] {
  return [condition].flat().flatMap((paths) => paths.split(",").map((path) => path.trim()));
}
