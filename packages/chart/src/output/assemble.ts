import { stringify } from "@helmgen/core";
import { AS_PRINTED } from "@helmgen/core/internal";
import { valuesTree } from "@helmgen/template";
import type { FilesOptions } from "../chart.js";
import { entriesOf, refuse } from "../options/rules.js";
import type { ChartOptions } from "../options/types.js";
import type { ChartFiles } from "../paths.js";
import { crdTree } from "./crds.js";
import { dotFiles } from "./dot-files.js";
import { metadata } from "./metadata.js";
import { placed, within } from "./place.js";
import { withoutTransform } from "./plugins.js";
import { readme } from "./readme.js";
import { presetsOption, relativesOption } from "./relatives.js";
import { schema } from "./schema.js";
import { templates } from "./templates.js";

/** All the files of a chart. */
export function assemble(options: ChartOptions, tools: FilesOptions): ChartFiles {
  const files: ChartFiles = new Map([...plainFiles(options, tools), ...templates(options, tools)]);
  for (const [path, content] of subcharts(options, tools)) files.set(path, content);

  for (const [path, content] of entriesOf<string | Uint8Array>(options.files)) {
    if (files.has(path)) {
      const option = { "README.md": "readme", ".helmignore": "helmignore" }[path];
      refuse(
        ["files", path],
        `the chart makes this file itself; ${option ? `set ${option} to false` : "rename it"}`,
      );
    }
    files.set(path, content);
  }
  return files;
}

/** The files that Helm does not template. Transforms are for templates, so these get only the comment strategies. */
function* plainFiles(options: ChartOptions, tools: FilesOptions): Generator<[string, string]> {
  const plugins = options.plugins?.map(withoutTransform);
  const yaml = (tree: unknown): string =>
    stringify(tree, { indentLists: true, ...options.encoder, plugins, template: false });
  const { values } = options;

  yield ["Chart.yaml", yaml(metadata(options))];
  const declared = values && schema(values, options.dependencies, relativesOption(options, tools));
  const defaults = values && valuesTree(values);
  if (values) {
    yield ["values.yaml", within(["values"], () => yaml(defaults))];
    yield ["values.schema.json", `${JSON.stringify(declared, null, 2)}\n`];
  }
  if (options.readme !== false) yield ["README.md", readme(options, declared, defaults)];
  if (!(AS_PRINTED in tools)) yield* dotFiles(options);
  for (const [name, crd] of entriesOf(options.crds)) {
    yield [`crds/${name}`, typeof crd === "string" ? crd : within(["crds", name], () => yaml(crdTree(crd)))];
  }
}

function* subcharts(options: ChartOptions, tools: FilesOptions): Generator<[string, string | Uint8Array]> {
  const [{ dependencies = [] }, { onWarning, plugins }] = [options, tools];
  // A chart that is there under several aliases is written once.
  for (const chart of new Set(dependencies.flatMap(({ chart }) => chart ?? []))) {
    const [place, folder] = [["charts", chart.name], `charts/${chart.name}`];
    const aliases = dependencies.filter((dependency) => dependency.chart === chart);
    const files = within(place, () =>
      chart.files({
        ...{ [AS_PRINTED]: true },
        ...presetsOption(aliases, options, tools),
        onWarning: onWarning && ((warning) => onWarning(placed(warning, place))),
        plugins: plugins && ((path) => plugins(`${folder}/${path}`)),
      }),
    );
    // Helm reads only the outermost one, and a subchart may have one among its `files`.
    files.delete(".helmignore");
    for (const [path, content] of files) yield [`${folder}/${path}`, content];
  }
}
