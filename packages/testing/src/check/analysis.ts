import type { Chart, ChartFiles } from "@helmgen/chart";
import { raw } from "@helmgen/core";
import type { JsonSchema } from "@helmgen/template";
import { type Analysis, analyse, type Formula } from "@helmgen/template/compiler";
import { childOf, type Fields, getAt, isRecord, remember, setAt } from "../data.js";
import { enabling } from "../explore/dependencies.js";
import { constant, input, type Steps } from "../explore/formulas.js";
import { coalesce } from "../explore/inputs.js";
import { readYaml } from "../read/yaml.js";
import { textOf } from "../trace/source-map.js";

/** The template that is added to a chart to print which branches a render takes. */
export const PROBE = "templates/helmgen-probe.yaml";

/** The analysis of a chart and of the subcharts that it defines, all in terms of the outermost chart's inputs. */
export interface ChartAnalysis extends Omit<Analysis, "probe"> {
  /** For the folder of each chart as Helm names it, its probe, the file for that, and its first branch's index. */
  readonly probes: ReadonlyMap<
    string,
    { readonly file: string; readonly source: string; readonly first: number }
  >;
  readonly defaults: Fields;
  /** Its references start at the root of the inputs. */
  readonly schema: JsonSchema;
}

/** Where a chart stands within the outermost one. */
interface ChartPosition {
  /** The folder of its files, and the one that Helm names, which has the aliases. */
  readonly folder: string;
  readonly alias: string;
  readonly values: readonly string[];
  /** The conditions under which it is rendered at all. */
  readonly enabled: readonly Formula[];
}

/** Analyses a chart and its subcharts. `first` is the index that its first branch gets. */
export async function analyseChart(
  chart: Chart,
  files: ChartFiles,
  position: ChartPosition = { folder: "", alias: "", values: ["Values"], enabled: [] },
  first = 0,
): Promise<ChartAnalysis> {
  const read = (name: string): string => textOf(files.get(position.folder + name));
  const { probe, ...own } = repositioned(
    // With the folder in their names, the named templates of two probes cannot clash.
    await analyse(templatesOf(chart, position.folder === ""), {
      prefix: position.folder + chart.name,
      values: chart.options.values,
    }),
    chart,
    position,
    first,
  );
  const pointer = position.values.map((key) => `/properties/${key}`).join("");
  let result: ChartAnalysis = {
    ...own,
    probes: new Map([[position.alias, { file: position.folder + PROBE, source: probe, first }]]),
    defaults: (readYaml(read("values.yaml"))[0]?.data ?? {}) as Fields,
    schema: JSON.parse(read("values.schema.json") || "{}", (key, value) =>
      key === "$ref" && typeof value === "string" ? value.replace(/^#/, `#${pointer}`) : value,
    ),
  };

  for (const dependency of chart.options.dependencies ?? []) {
    if (!dependency.chart || dependency.chart.options.type === "library") continue;
    const key = dependency.alias ?? dependency.chart.name;
    const inner = await analyseChart(
      dependency.chart,
      files,
      {
        folder: `${position.folder}charts/${dependency.chart.name}/`,
        alias: `${position.alias}charts/${key}/`,
        values: [...position.values, key],
        enabled: [...position.enabled, enabling(dependency, position.values)],
      },
      first + result.branches.length,
    );
    result = joined(result, inner, key);
  }
  return result;
}

/** The hand-written files of the outermost chart are read apart. Of a subchart's, only the values that they name are known. */
function templatesOf({ options }: Chart, isOutermost: boolean): Fields {
  const generated = Object.entries(options.templates ?? {}).map(([name, tree]) => [
    `templates/${name}`,
    tree,
  ]);
  const written = Object.entries(options.files ?? {})
    .filter(([path]) => !isOutermost && path.startsWith("templates/"))
    .map(([path, content]) => [path, raw(textOf(content))]);
  return Object.fromEntries([...generated, ...written, ["templates/NOTES.txt", options.notes]]);
}

/** An analysis with the values under the chart's key, and what Chart.yaml says as constants. */
function repositioned(
  { branches, stops, uses, probe }: Analysis,
  { options }: Chart,
  position: ChartPosition,
  first: number,
): Analysis {
  const place = (path: Steps): Steps =>
    path[0] === "Values" && path[1] !== "global" ? [...position.values, ...path.slice(1)] : path;
  const known = new Map<Formula, Formula>();
  const move = (formula: Formula): Formula =>
    remember(known, formula, () => {
      if (formula.kind !== "input")
        return "args" in formula ? { ...formula, args: formula.args.map(move) } : formula;
      const [root, field, deeper] = formula.path;
      if (root !== "Chart" || typeof field !== "string" || deeper !== undefined)
        return input(place(formula.path));
      if (field === "Name" && position.values.length > 1) return constant(position.values.at(-1));
      return constant(childOf(options, field.charAt(0).toLowerCase() + field.slice(1)) ?? "");
    });
  const guards = new Map<readonly Formula[], Formula[]>();
  const guard = (conditions: readonly Formula[]): Formula[] =>
    remember(guards, conditions, () => [...position.enabled, ...conditions.map(move)]);

  return {
    probe,
    branches: branches.map((branch) => ({
      ...branch,
      template: position.folder + branch.template,
      subject: move(branch.subject),
      routes: branch.routes.map(guard),
    })),
    stops: stops.map((stop) => ({
      ...stop,
      conditions: guard(stop.conditions),
      branches: stop.branches.map((index) => first + index),
    })),
    uses: uses.map((use) => ({
      ...use,
      input: place(use.input),
      field: use.field && {
        ...use.field,
        kind: use.field.kind && move(use.field.kind),
        apiVersion: use.field.apiVersion && move(use.field.apiVersion),
      },
      conditions: guard(use.conditions),
    })),
  };
}

function joined(outer: ChartAnalysis, inner: ChartAnalysis, key: string): ChartAnalysis {
  const { global, ...defaults } = inner.defaults;
  // The parent's schema may declare some of the subchart's values too, such as its switch.
  const declared = getAt(outer.schema, ["properties", key, "properties"]);
  const properties = { ...(isRecord(declared) && declared), ...inner.schema.properties, global: undefined };
  const required = inner.schema.required?.filter((name) => name !== "global");
  const schema = JSON.parse(JSON.stringify({ ...inner.schema, properties, required }));
  return {
    branches: [...outer.branches, ...inner.branches],
    stops: [...outer.stops, ...inner.stops],
    uses: [...outer.uses, ...inner.uses],
    probes: new Map([...outer.probes, ...inner.probes]),
    defaults: coalesce(outer.defaults, { [key]: defaults, ...(isRecord(global) && { global }) }) as Fields,
    schema: {
      ...setAt(outer.schema, ["properties", key], schema),
      required: [...(outer.schema.required ?? []), key],
    },
  };
}
