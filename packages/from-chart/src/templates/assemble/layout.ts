import type { Planned } from "../plan/plan.js";
import { callOrder } from "../read/call-order.js";
import { camelCase, freeName } from "../write/names.js";

/** Where a unit's TypeScript goes. */
export interface Place {
  readonly module: string;
  readonly name: string;
}

/** The module for the `external()` of each named template that is Go code. */
export const EXTERNALS = "templates/externals.ts";

/** Gives each unit a name of its own, in the module for its file. Files that call each other share a module. */
export function placeUnits(units: readonly Planned[], chartName: string): Map<string, Place> {
  const moduleOf = modulesOfFiles(units);
  const taken = new Set<string>();
  const places = new Map<string, Place>();
  // Files come first, since a named template such as `chart.service` has the longer name to fall back on.
  for (const { unit } of units.toSorted(
    (a, b) => Number(a.unit.kind === "named") - Number(b.unit.kind === "named"),
  )) {
    const name = freeName(
      unit.kind === "named" ? namesOfTemplate(unit.id, chartName) : namesOfFile(unit.file),
      (one) => taken.has(one),
    );
    taken.add(name);
    places.set(unit.id, { module: moduleOf.get(unit.file) as string, name });
  }
  return places;
}

export function namesOfTemplate(id: string, chartName: string): [string, ...string[]] {
  const own = id.startsWith(`${chartName}.`) ? id.slice(chartName.length + 1) : id;
  return [camelCase(own), camelCase(own, own === "chart" ? "label" : "template"), camelCase(id)];
}

function namesOfFile(file: string): [string, ...string[]] {
  const path = stemOf(file).split("/").slice(1);
  const name = camelCase(...path.filter((part, index) => !path[index + 1]?.startsWith(part)));
  return [name, camelCase(name, "manifest")];
}

function stemOf(file: string): string {
  return file.replace(/\.[^./]*$/, "");
}

function modulesOfFiles(units: readonly Planned[]): Map<string, string> {
  const taken = new Set([EXTERNALS]);
  const modules = new Map<string, string>();
  for (const file of new Set(units.map(({ unit }) => unit.file).sort())) {
    const stem = stemOf(file)
      .replace(/\/_+([^/]+)$/, "/$1")
      .replace(/\/NOTES$/, "/notes")
      .replace(/\.d$/, "-d");
    let module = `${stem}.ts`;
    for (let count = 2; taken.has(module.toLowerCase()); count++) module = `${stem}-${count}.ts`;
    taken.add(module.toLowerCase());
    modules.set(file, module);
  }

  const fileOf = new Map(units.map(({ unit }) => [unit.id, unit.file]));
  for (;;) {
    const imports = new Map<string, Set<string>>();
    for (const { unit } of units) {
      const module = modules.get(unit.file) as string;
      const called = unit.calls.flatMap((name) => modules.get(fileOf.get(name) ?? "") ?? []);
      imports.set(
        module,
        new Set([...(imports.get(module) ?? []), ...called.filter((other) => other !== module)]),
      );
    }
    const { recursive } = callOrder(imports.keys(), (module) => imports.get(module) ?? []);
    const [first] = recursive;
    if (!first) return modules;
    for (const [file, module] of modules) if (recursive.has(module)) modules.set(file, first);
  }
}
