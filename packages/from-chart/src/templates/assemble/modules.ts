import { EXTERNALS } from "./layout.js";
import type { WrittenChart } from "./write-chart.js";

const PACKAGES: ReadonlyMap<string, string> = new Map([
  ["k8s", "@helmgen/k8s"],
  ["spread", "@helmgen/core"],
]);

/** The source of each module, with its imports. */
export function modulesOf({ converted, externals }: WrittenChart): Map<string, string> {
  const homes = new Map([
    ["values", "values.ts"],
    ...converted.flatMap(({ name, module, planned }) =>
      planned.unit.kind === "named" ? [[name, module] as const] : [],
    ),
    ...externals.names.map((name) => [name, EXTERNALS] as const),
  ]);
  const contents = new Map<string, { sources: string[]; imports: Set<string> }>();
  for (const { module, source, writer } of converted) {
    const own = contents.get(module) ?? { sources: [], imports: new Set() };
    contents.set(module, own);
    own.sources.push(source);
    for (const name of writer.imports) own.imports.add(name);
  }
  if (externals.names.length > 0)
    contents.set(EXTERNALS, { sources: [externals.source], imports: externals.imports });

  return new Map(
    [...contents].map(([module, { sources, imports }]) => [
      module,
      [importsOf(imports, module, homes), ...sources].join("\n\n"),
    ]),
  );
}

function importsOf(names: ReadonlySet<string>, module: string, homes: ReadonlyMap<string, string>): string {
  const bySource = new Map<string, string[]>();
  for (const name of [...names].sort((a, b) => a.localeCompare(b, "en"))) {
    const home = homes.get(name);
    if (home === module) continue;
    const source = home ? specifier(module, home) : (PACKAGES.get(name) ?? "@helmgen/template");
    bySource.set(source, [...(bySource.get(source) ?? []), name]);
  }
  const rank = (source: string): string => (source.startsWith("@") ? "" : "~") + source;
  return [...bySource]
    .sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))
    .map(([source, own]) => `import { ${own.join(", ")} } from ${JSON.stringify(source)};`)
    .join("\n");
}

function specifier(from: string, to: string): string {
  const [folder, target] = [from.split("/").slice(0, -1), to.replace(/\.ts$/, ".js").split("/")];
  while (folder.length > 0 && folder[0] === target[0]) {
    folder.shift();
    target.shift();
  }
  return ("../".repeat(folder.length) || "./") + target.join("/");
}
