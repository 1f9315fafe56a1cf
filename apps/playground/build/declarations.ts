import { readFileSync } from "node:fs";
import { basename, dirname, relative, resolve } from "node:path";
import ts from "typescript";
import type { Plugin } from "vite";

const ID = "virtual:declarations";
const RESOLUTION = { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };

/** A module that holds the declaration files of all that `entry` imports, laid out as a node_modules folder. */
export function declarations(entry: string): Plugin {
  return {
    name: "declarations",
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    load: (id) => (id === `\0${ID}` ? `export default ${JSON.stringify(collect(entry))}` : undefined),
  };
}

function collect(entry: string): Record<string, string> {
  const standard = ts.getDefaultLibFilePath({}).replace(/lib\.d\.ts$/, "lib.es2023.d.ts");
  const found = new Set([standard, ...referencesOf(resolve(entry))]);
  const files: Record<string, string> = {};
  for (const file of found) {
    for (const reference of referencesOf(file)) found.add(reference);
    const { name, manifest } = packageOf(file);
    for (const path of [file, manifest]) {
      const inside = relative(dirname(manifest), path).replaceAll("\\", "/");
      files[`/node_modules/${name}/${inside}`] ??= readFileSync(path, "utf8");
    }
  }
  return files;
}

function referencesOf(file: string): string[] {
  const { importedFiles, libReferenceDirectives } = ts.preProcessFile(readFileSync(file, "utf8"));
  return [
    ...libReferenceDirectives.map(({ fileName }) => resolve(dirname(file), `lib.${fileName}.d.ts`)),
    ...importedFiles.flatMap(
      ({ fileName }) =>
        ts.resolveModuleName(fileName, file, RESOLUTION, ts.sys).resolvedModule?.resolvedFileName ?? [],
    ),
  ];
}

/** The nearest package.json that has a name: one without only sets a folder's module format. */
function packageOf(file: string): { name: string; manifest: string } {
  const manifest = ts.findConfigFile(dirname(file), ts.sys.fileExists, "package.json");
  if (!manifest) throw new Error(`${basename(file)} is in no package`);
  const { name } = JSON.parse(readFileSync(manifest, "utf8"));
  return name ? { name, manifest } : packageOf(dirname(manifest));
}
