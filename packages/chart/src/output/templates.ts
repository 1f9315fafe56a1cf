import { type AnyNode, type Definition, type Path, raw, stringify, templateNote } from "@helmgen/core";
import { Compiler } from "@helmgen/template/compiler";
import { FIND_OVERRIDDEN } from "@helmgen/template/internal";
import type { FilesOptions } from "../chart.js";
import { entriesOf, refuse } from "../options/rules.js";
import type { ChartOptions } from "../options/types.js";
import { DEFINITIONS_FILE } from "../paths.js";
import { lookalikes, mayPrintBraces } from "./lookalikes.js";
import { overriddenIn } from "./overridden.js";
import { type Place, placed, within } from "./place.js";
import { compiling, warningsOf } from "./plugins.js";
import { relativesOption } from "./relatives.js";
import { sharedKeys } from "./schema.js";

/** The files in templates/. */
export function templates(options: ChartOptions, tools: FilesOptions): Map<string, string> {
  const { onWarning, plugins } = tools;
  const compiler = within(
    ["values"],
    () =>
      new Compiler({
        prefix: options.name,
        values: options.values,
        subcharts: sharedKeys(options.dependencies),
        ...{ [FIND_OVERRIDDEN]: overriddenIn(options, onWarning) },
        ...relativesOption(options, tools),
      }),
  );
  const files = new Map<string, string>();

  const warn = (tree: AnyNode, place: Place): void => {
    if (onWarning)
      for (const warning of lookalikes(tree, options.literals)) onWarning(placed(warning, place));
  };
  const add = (path: string, place: Place, compile: () => AnyNode): void =>
    within(place, () => {
      const tree = compile();
      const all = [...(options.plugins ?? []), ...(plugins?.(path) ?? [])];
      const source = stringify(tree, {
        indentLists: true,
        ...options.encoder,
        plugins: all.map((plugin) => compiling(plugin, compiler)),
      });
      if (mayPrintBraces(source)) warn(tree, place);
      if (onWarning)
        for (const warning of all.flatMap((plugin) => warningsOf(plugin, tree)))
          onWarning(placed(warning, place));
      files.set(path, source);
    });

  for (const [name, tree] of entriesOf(options.templates)) {
    add(`templates/${name}`, ["templates", name], () => compiler.document(tree, name));
  }
  if (options.notes !== undefined) {
    const notes = within(["notes"], () => compiler.text(options.notes));
    warn(raw(notes), ["notes"]);
    files.set("templates/NOTES.txt", notes);
  }
  for (const [index, named] of options.definitions?.entries() ?? []) {
    within(["definitions", index], () => compiler.gather(named));
  }

  const definitions = compiler.definitions();
  const names = definitions.values().map((found) => (found as Definition).name);
  const byName = ([index, ...rest]: Path): Path =>
    index === undefined ? ["definitions"] : ["definitions", names[Number(index)] ?? index, ...rest];
  if (names.length > 0) add(DEFINITIONS_FILE, byName, () => definitions);
  // Helm 4's `lint --strict` wants the folder, even in a chart that only holds others.
  if (files.size === 0)
    files.set(DEFINITIONS_FILE, stringify(templateNote("This chart has no templates of its own.")));

  for (const warning of compiler.warnings()) onWarning?.(warning);
  for (const name of compiler.checksummed()) {
    if (files.has(`templates/${name}`) || options.files?.[`templates/${name}`] !== undefined) continue;
    const known = Object.keys(options.templates ?? {}).join(", ");
    refuse(["templates"], `checksum("${name}") names no template of the chart; there are ${known}`);
  }
  return files;
}
