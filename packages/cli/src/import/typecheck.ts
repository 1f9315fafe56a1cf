import { createRequire } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { ChartFiles } from "@helmgen/chart";
import type { CompilerHost, Diagnostic, SourceFile } from "typescript";
import { COMPILER_OPTIONS } from "../scaffold/project.js";

/** What the TypeScript compiler refuses, at a line of one of a project's files. */
export interface TypeFault {
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

/** The compiler is told that the project lies here, so that it finds the packages of this command. Nothing is written. */
const HOME = join(dirname(fileURLToPath(import.meta.url)), "project");

/** Checks projects as `tsc` would. It reads the declarations of packages once for all. */
export class TypeChecker {
  readonly #ts: typeof import("typescript") = createRequire(import.meta.url)("typescript");
  readonly #declarations = new Map<string, SourceFile | undefined>();

  faultsIn(project: ChartFiles): TypeFault[] {
    const ts = this.#ts;
    const { options } = ts.convertCompilerOptionsFromJson({ ...COMPILER_OPTIONS, types: [] }, HOME);
    const host = this.#hostFor(project, ts.createCompilerHost(options));
    const program = ts.createProgram([join(HOME, "chart.ts")], options, host);
    return program
      .getSourceFiles()
      .filter(({ fileName }) => project.has(pathInProject(fileName)))
      .flatMap((file) => program.getSemanticDiagnostics(file).map((each) => this.#faultOf(each, file)));
  }

  #hostFor(project: ChartFiles, disk: CompilerHost): CompilerHost {
    const isOwn = (name: string): boolean => !pathInProject(name).startsWith("..");
    return {
      ...disk,
      directoryExists: (name) => isOwn(name) || this.#ts.sys.directoryExists(name),
      fileExists: (name) => (isOwn(name) ? project.has(pathInProject(name)) : disk.fileExists(name)),
      getSourceFile: (name, version) => {
        if (isOwn(name))
          return this.#ts.createSourceFile(name, String(project.get(pathInProject(name))), version);
        if (!this.#declarations.has(name)) this.#declarations.set(name, disk.getSourceFile(name, version));
        return this.#declarations.get(name);
      },
    };
  }

  /** The last line of a long message names the cause. */
  #faultOf({ start = 0, messageText }: Diagnostic, file: SourceFile): TypeFault {
    const message = this.#ts.flattenDiagnosticMessageText(messageText, "\n").replace(/^.*\n\s*/s, "");
    const { line } = file.getLineAndCharacterOfPosition(start);
    return { file: pathInProject(file.fileName), line: line + 1, message };
  }
}

function pathInProject(name: string): string {
  return relative(HOME, name).replaceAll(sep, "/");
}
