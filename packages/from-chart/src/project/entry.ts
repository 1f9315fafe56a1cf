import { array, type Code, format, type Member, object, string } from "@helmgen/from-values/internal";
import type { SourceChart } from "../source/chart.js";
import type { ConvertedTemplates } from "../templates/index.js";
import { ASIDE, type CarriedFiles } from "./carried.js";
import type { Helmignore } from "./helmignore.js";
import { camelCase, Imports } from "./imports.js";
import { literal } from "./literal.js";

/** The source of chart.ts. */
export function entrySource(
  chart: SourceChart,
  converted: ConvertedTemplates,
  carried: CarriedFiles,
  helmignore: Helmignore,
): string {
  const imports = new Imports();
  imports.add({ module: "@helmgen/chart", name: "defineChart" });
  imports.add({ module: "values.ts", name: "values" });
  const files = filesOption(carried, imports);
  const { templates, notes, definitions } = converted;
  const byFile = templates.map((template) => ({ name: template.file, value: imports.add(template) }));
  const named = definitions.map((definition) => ({ value: imports.add(definition) }));
  const dependencies = dependenciesOf(chart, imports);

  const options: [string, Code | undefined | false][] = [
    ...Object.entries(chart.fields).map(([name, value]): [string, Code] => [name, literal(value)]),
    ["dependencies", dependencies.length > 0 && array(dependencies, false)],
    ["values", "values"],
    ["templates", byFile.length > 0 && object(byFile, ",")],
    ["notes", notes && imports.add(notes)],
    ["definitions", named.length > 0 && array(named, false)],
    ["files", files],
    ["readme", [...chart.files.keys()].some((path) => /^readme\.md$/i.test(path)) && "false"],
    [
      "helmignore",
      "file" in helmignore ? "false" : helmignore.patterns.length > 0 && literal(helmignore.patterns),
    ],
  ];
  const members = options.flatMap(([name, value]): Member[] => {
    if (!value) return [];
    return [value === name ? { value } : { name, value }];
  });
  return `${imports.print()}\n\nexport default defineChart(${format(object(members, ","), "", 0)});\n`;
}

function filesOption({ inPlace, aside }: CarriedFiles, imports: Imports): Code | undefined {
  const call = (from: string, paths: readonly string[]): Code => ({
    open: `${imports.add({ module: "@helmgen/chart/fs", name: "readFiles" })}(${from}, [`,
    members: paths.map((path) => ({ value: string(path) })),
    close: "])",
  });
  if (aside.length === 0) return inPlace.length > 0 ? call("import.meta.url", inPlace) : undefined;
  const calls = [call("import.meta.url", inPlace), call(`new URL(${string(ASIDE)}, import.meta.url)`, aside)];
  return object(calls.map((each) => ({ value: `...${format(each, "    ", 7)}` })));
}

/** Helm renders a subchart that no dependency names, too. */
function dependenciesOf({ folder, dependencies, subcharts }: SourceChart, imports: Imports): Member[] {
  const chartOf = (subchart: SourceChart): Member => {
    const module = `${subchart.folder.slice(folder.length)}chart.ts`;
    return {
      name: "chart",
      value: imports.add({ module, name: "default" }, camelCase(`${subchart.fields.name} chart`)),
    };
  };
  const listed = dependencies.map((dependency) => {
    const subchart = subcharts.find(({ fields }) => fields.name === dependency.name);
    if (!subchart) return literal(dependency);
    const wiring = Object.entries(dependency).filter(
      ([key]) => !["name", "version", "repository"].includes(key),
    );
    return object([chartOf(subchart), ...wiring.map(([name, value]) => ({ name, value: literal(value) }))]);
  });
  const unlisted = subcharts.filter(({ fields }) => !dependencies.some(({ name }) => name === fields.name));
  return [...listed, ...unlisted.map((subchart) => object([chartOf(subchart)]))].map((value) => ({ value }));
}
