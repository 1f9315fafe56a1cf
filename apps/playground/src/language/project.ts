import declarations from "virtual:declarations";
import ts from "typescript";
import type { Sources } from "../model.js";

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  // A folder of the sources stands for the package of its name.
  paths: { "*": ["/*"] },
  strict: true,
  skipLibCheck: true,
  types: [],
};

const GLOBALS = "/globals.d.ts";
const FIXED: Sources = {
  ...declarations,
  [GLOBALS]: "declare const console: { log(...values: unknown[]): void };",
};

let current: Sources = {};

const own = (path: string): string | undefined => current[path.slice(1)];
const read = (path: string): string | undefined => own(path) ?? FIXED[path];

const service = ts.createLanguageService({
  getCompilationSettings: () => OPTIONS,
  getCurrentDirectory: () => "/",
  getDefaultLibFileName: () => "/node_modules/typescript/lib/lib.es2023.d.ts",
  getScriptFileNames: () => [GLOBALS, ...Object.keys(current).map((name) => `/${name}`)],
  getScriptVersion: (path) => own(path) ?? "",
  getScriptSnapshot: (path) => {
    const text = read(path);
    return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
  },
  fileExists: (path) => read(path) !== undefined,
  readFile: read,
});

/** The compiler's view of `sources`, which stand in its root folder. It parses only what has changed. */
export function open(sources: Sources): ts.LanguageService {
  current = sources;
  return service;
}
