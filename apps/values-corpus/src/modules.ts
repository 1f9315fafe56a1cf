import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { stringify } from "@helmgen/core";
import { toTypeScript } from "@helmgen/from-values";
import { type AnyValues, valuesTree } from "@helmgen/template";
import { type Helm, typecheck } from "@helmgen/test-kit";
import ts from "typescript";
import type { Imported } from "./charts.js";
import { type Figure, tally } from "./figure.js";
import { commentsOf, dataFaults, kept } from "./round-trip.js";

/** Modules that one run of the compiler checks. More would cost gigabytes. */
const BATCH = 60;

/** Compiles both forms of each file's module, and compares the values.yaml that it writes with the file. */
export function moduleFigures(helms: readonly Helm[], files: readonly Imported[]): Figure[] {
  const modules = files.map((file) => ({ ...file, source: toTypeScript(file.tree) }));
  const compiled: (string | undefined)[] = [];
  for (let start = 0; start < modules.length; start += BATCH) {
    compiled.push(...typeFaults(modules.slice(start, start + BATCH)));
  }
  const written = modules.map(({ source }) => stringify(valuesTree(load(source)), { template: false }));
  const rewritten = files.map((file, index) => ({ ...file, written: written[index] ?? "" }));
  return [
    tally("modules pass strict tsc", compiled),
    ...helms.map((helm) =>
      tally(`Helm ${helm.version}: modules give the same data`, dataFaults(helm, files, written)),
    ),
    kept("modules give the comments back", 100, rewritten, commentsOf),
  ];
}

function typeFaults(modules: readonly (Imported & { source: string })[]): (string | undefined)[] {
  const sources = modules.flatMap(({ source, tree }, index) => [
    [`${index}.values.ts`, source],
    [`${index}.types.ts`, toTypeScript(tree, { typesOnly: true })],
  ]);
  const folder = fileURLToPath(new URL(".", import.meta.url));
  const faults = typecheck(folder, Object.fromEntries(sources), { noUnusedLocals: true });
  return modules.map(({ name }, index) => {
    const fault = faults.find(({ file }) => file.startsWith(`${index}.`) || !/^\d+\./.test(file));
    return fault && `${name}: line ${fault.line}: ${fault.message}`;
  });
}

function load(source: string): AnyValues {
  const compilerOptions = {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    removeComments: true,
  };
  const exports: { values?: AnyValues } = {};
  const run = compileFunction(ts.transpile(source, compilerOptions), ["exports", "require"]);
  run(exports, createRequire(import.meta.url));
  return exports.values as AnyValues;
}
