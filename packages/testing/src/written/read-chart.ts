import type { JsonSchema } from "@helmgen/template";
import type { Formula } from "@helmgen/template/compiler";
import type { Stop } from "@helmgen/template/internal";
import {
  flowsOf,
  isRendered,
  landingsOf,
  Reader,
  type SourceFile,
  Sources,
} from "@helmgen/template/internal";
import { childOf, type Fields, isRecord, setAt } from "../data.js";
import { enabling } from "../explore/dependencies.js";
import { partsOf, type Steps, type Use } from "../explore/formulas.js";
import { coalesce } from "../explore/inputs.js";
import type { LoadedChart } from "../subject/chart.js";
import { textOf } from "../trace/source-map.js";
import { fold } from "./fold.js";
import { type Line, lineOf } from "./lines.js";
import { type Route, routesOf } from "./routes.js";
import { inferSchema } from "./schema.js";

/** What a hand-written chart and its subcharts do, in terms of the outermost chart's inputs. */
export interface Reading {
  readonly sources: Sources;
  /** The ways into each arm that some inputs may take, by its number. */
  readonly routes: ReadonlyMap<number, readonly Route[]>;
  /** The numbers of all arms but those of named templates that nothing calls. */
  readonly counted: readonly number[];
  /** What each file prints where its chart is enabled, by the name that Helm gives it. */
  readonly printed: ReadonlyMap<string, { readonly text: Formula; readonly conditions: Route }>;
  readonly stops: readonly Stop[];
  readonly uses: readonly Use[];
  /** Those that land in each file, by the name that Helm gives it. */
  readonly usesByTemplate: ReadonlyMap<string, readonly Use[]>;
  /** Whether a condition compares the input at `path` with this very word. */
  isNamed(path: Steps, value: unknown): boolean;
  lineAt(path: string, line: number): Line;
  readonly defaults: Fields;
  readonly schema: JsonSchema;
}

/** One use of a chart within the outermost one, or that itself. */
export interface Instance {
  readonly chart: LoadedChart;
  /** The folder of its files, and the one that Helm names, which has the aliases. */
  readonly folder: string;
  readonly name: string;
  /** The keys that lead to its values. */
  readonly keys: readonly string[];
  readonly enabled: Route;
  readonly inner: readonly Instance[];
}

export const TEMPLATE = /^(?:charts\/[^/]+\/)*templates\//;

/** Reads the templates of a chart and its subcharts. It needs no Helm. */
export function readChart(chart: LoadedChart): Reading {
  const templates = [...chart.files].filter(([path]) => TEMPLATE.test(path));
  const sources = new Sources(templates.map(([path, content]) => [path, textOf(content)]));
  const reader = new Reader(sources, fold);
  const root = instanceOf(reader, { chart, folder: "", name: chart.name, keys: [], enabled: [] });
  const instances = [root];
  for (const { inner } of instances) instances.push(...inner);

  const rendered = instances.flatMap((instance) =>
    filesOf(sources, instance).map((file) => {
      const name = `${instance.name}/${file.path.slice(instance.folder.length)}`;
      reader.filesByName.set(name, file.tree);
      return { instance, file, name: name.slice(chart.name.length + 1) };
    }),
  );
  const files = rendered.map(({ instance, file, name }) => ({
    file,
    name,
    body: reader.read(file.tree, contextOf(reader, instance)),
    conditions: instance.enabled,
  }));
  const { arms: routes, stops } = routesOf(reader.table, files);
  const usesByTemplate = new Map(
    files.map(({ name, body, conditions }) => [
      name,
      name.endsWith("/NOTES.txt") ? readsOf([body.text], ["text"]) : landingsOf(body.text, conditions),
    ]),
  );
  const conditions = [...[...routes.values()].flat(2), ...stops.flatMap((stop) => stop.conditions)];
  const uses = [...[...usesByTemplate.values()].flat(), ...readsOf(conditions, [])];

  const defaults = defaultsOf(root);
  const called = sources.called(
    files.map(({ file }) => file.tree),
    [...JSON.stringify(defaults).matchAll(/\\"([^"\\]+)\\"/g)].map(([, name = ""]) => name),
  );
  const isCounted = new Set(files.map(({ file }) => file));
  const counted = sources.arms.flatMap(({ file, definition }, arm) =>
    routes.has(arm) || (definition ? called.has(definition) : isCounted.has(file)) ? arm : [],
  );
  const schema = inferSchema(instances, defaults, uses, conditions);
  const named = namedWords(conditions);
  const isNamed = (path: Steps, value: unknown): boolean => named.has(JSON.stringify([path, value]));
  const printed = new Map(files.map(({ name, body, conditions }) => [name, { text: body.text, conditions }]));
  const lineAt = (path: string, line: number): Line => lineOf(sources, routes, reader.results, path, line);
  return {
    sources,
    routes,
    counted,
    printed,
    stops,
    uses,
    usesByTemplate,
    isNamed,
    lineAt,
    defaults,
    schema,
  };
}

function namedWords(conditions: readonly Formula[]): Set<string> {
  const pairs = partsOf(conditions).flatMap((part) => {
    if (part.kind !== "call" || !["eq", "ne", "has"].includes(part.name)) return [];
    const words = part.args.flatMap((arg) => (arg.kind === "constant" ? arg.value : []));
    return part.args
      .flatMap(flowsOf)
      .flatMap(({ input }) => words.map((word) => JSON.stringify([input, word])));
  });
  return new Set(pairs);
}

function instanceOf(reader: Reader, own: Omit<Instance, "inner">): Instance {
  const inner = own.chart.subcharts.map(({ key, folder, dependency, chart }) => {
    const keys = [...own.keys, key];
    const isOn = reader.table.adopt(enabling(dependency ?? {}, ["Values", ...own.keys]));
    const enabled = isOn.kind === "constant" ? own.enabled : [...own.enabled, isOn];
    reader.members.subchartValues.add(["Values", ...keys].join("."));
    return instanceOf(reader, {
      chart,
      folder: own.folder + folder,
      name: `${own.name}/charts/${key}`,
      keys,
      enabled,
    });
  });
  return { ...own, inner };
}

function filesOf({ files }: Sources, { chart, folder }: Instance): SourceFile[] {
  if (childOf(chart.metadata, "type") === "library") return [];
  return [...files.values()].filter(({ path }) => path.startsWith(`${folder}templates/`) && isRendered(path));
}

/** The dot at the top of a chart's files. */
function contextOf(reader: Reader, { chart, name, keys, inner }: Instance): Formula {
  const { table } = reader;
  const dict = (entries: readonly (readonly [string, Formula])[]): Formula =>
    table.call("dict", ...entries.flatMap(([key, value]) => [table.constant(key), value]));
  const metadata = Object.entries({
    ...chart.metadata,
    dependencies: undefined,
    name: keys.at(-1) ?? chart.name,
  });
  const capitalised = metadata.map(([key, value]) => [key.charAt(0).toUpperCase() + key.slice(1), value]);
  return dict([
    ["Values", table.input(["Values", ...keys])],
    ["Release", table.input(["Release"])],
    ["Capabilities", table.input(["Capabilities"])],
    ["Chart", table.constant(Object.fromEntries(capitalised))],
    ["Template", table.constant({ BasePath: `${name}/templates`, Name: `${name}/templates/` })],
    ["Files", table.opaque(".Files")],
    ["Subcharts", dict(inner.map((each) => [each.keys.at(-1) ?? "", contextOf(reader, each)]))],
  ]);
}

/** The uses of inputs that land in no field. A function that is called on one says what it must be. */
function readsOf(formulas: readonly Formula[], outer: readonly string[]): Use[] {
  const uses = partsOf(formulas).flatMap((part) => {
    const isMember = part.kind === "call" && ["field", "item", "index"].includes(part.name);
    const direct = "args" in part ? part.args.filter(({ kind }) => kind === "input") : [];
    const name = part.kind === "call" ? [part.name] : [];
    return [
      ...(part.kind === "input" || isMember ? flowsOf(part) : []).map(({ input }) => ({
        input,
        through: outer,
      })),
      ...direct.flatMap(flowsOf).map(({ input }) => ({ input, through: name })),
    ];
  });
  const distinct = new Map(uses.map((use) => [JSON.stringify(use), use]));
  return [...distinct.values()].map((use) => ({ ...use, conditions: [], field: undefined }));
}

/** A subchart's defaults stand under its key, and its globals among the outermost chart's. */
function defaultsOf({ chart, inner }: Instance): Fields {
  return inner.reduce((values, instance) => {
    const { global, ...own } = defaultsOf(instance);
    const key = instance.keys.at(-1) ?? "";
    const merged = setAt(values, [key], coalesce(values[key] ?? {}, own));
    return isRecord(global) ? setAt(merged, ["global"], coalesce(values.global ?? {}, global)) : merged;
  }, chart.values);
}
