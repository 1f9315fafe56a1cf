import { HelmgenError, type Origin } from "@helmgen/core";
import { transform } from "sucrase";
import type { Sources } from "../model.js";
import { MODULES } from "./modules.js";

export type Exports = Record<string, unknown>;

/** What stack traces call the folder of the user's files. */
const FOLDER = "playground:/";
const FRAME = new RegExp(`${FOLDER}([^:\\s]+):(\\d+):\\d+`);

/** Runs the entry of `sources`, and returns what it exports. `log` stands in for `console.log`. */
export function evaluate(sources: Sources, log: (...values: unknown[]) => void): Exports {
  const loaded = new Map<string, Exports>();

  function load(file: string): Exports {
    const known = loaded.get(file);
    if (known) return known;
    const exports: Exports = {};
    loaded.set(file, exports);
    const code = `(require, exports, console) => {${compile(file, sources[file] ?? "")}\n}`;
    // biome-ignore lint/security/noGlobalEval: running the user's code is this worker's job
    const run = globalThis.eval(`${code}\n//# sourceURL=${FOLDER}${file}`);
    run((name: string) => require(name, file), exports, { ...console, log });
    return exports;
  }

  function require(name: string, from: string): object {
    const file = fileOf(name, from);
    const found = Object.hasOwn(sources, file) ? load(file) : MODULES.get(name);
    if (found) return found;
    const known = [...MODULES.keys()].join(", ");
    throw new HelmgenError("UNKNOWN_MODULE", `cannot import "${name}"; the playground has ${known}`);
  }

  return load(Object.keys(sources)[0] ?? "");
}

/** The innermost line of the user's code in the stack of an error, or else in that of its cause. */
export function thrownAt(error: unknown): Origin | undefined {
  if (!(error instanceof Error)) return undefined;
  const [, file, line] = FRAME.exec(error.stack ?? "") ?? [];
  return file ? { file, line: Number(line) } : thrownAt(error.cause);
}

/** The source file that an import would name. A folder of the sources stands for the package of its name. */
function fileOf(name: string, from: string): string {
  if (!name.startsWith(".")) return `${name}/index.ts`;
  return new URL(name, FOLDER + from).pathname.slice(1).replace(/(\.[jt]s)?$/, ".ts");
}

/** Sucrase keeps every statement on its line, so a stack trace needs no source map. */
function compile(file: string, source: string): string {
  try {
    return transform(source, { transforms: ["typescript", "imports"], disableESTransforms: true }).code;
  } catch (cause) {
    const { message, loc } = cause as SyntaxError & { loc?: { line: number; column: number } };
    throw new HelmgenError("INVALID_SYNTAX", message.replace(/ \(\d+:\d+\)$/, ""), {
      origin: loc && { file, line: loc.line, column: loc.column },
    });
  }
}
