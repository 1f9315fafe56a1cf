import { join, relative, sep } from "node:path";
import type { CompilerOptions } from "typescript";
import { loadTypeScript } from "./typescript.js";

/** One error of the TypeScript compiler. */
export interface TypeFault {
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

/** Compiles `sources` with strict TypeScript, as if they were files in `folder`, and returns the errors. */
export function typecheck(
  folder: string,
  sources: Readonly<Record<string, string>>,
  options: CompilerOptions = {},
): TypeFault[] {
  const ts = loadTypeScript();
  const texts = new Map(Object.entries(sources).map(([name, text]) => [join(folder, name), text]));
  const settings = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
    ...options,
  };
  const host = ts.createCompilerHost(settings);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (path) =>
    [...texts.keys()].some((file) => file.startsWith(path + sep)) || ts.sys.directoryExists(path);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);

  const program = ts.createProgram([...texts.keys()], settings, host);
  return ts.getPreEmitDiagnostics(program).map(({ file, start = 0, messageText }) => ({
    file: file ? relative(folder, file.fileName) : "",
    line: file ? file.getLineAndCharacterOfPosition(start).line + 1 : 0,
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
}
