import { realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { BuildOptions, BuildResult, Location, Message, Plugin } from "esbuild";
import { CliError } from "../errors.js";
import { leavePackages, readSources, type Transform } from "./plugins.js";

/** An entry and the files that it imports, as one ES module. Packages stay outside, and Node loads them. */
export interface Bundle {
  readonly entry: string;
  readonly code: string;
  /** The source map of `code`, as JSON. */
  readonly map: string;
  /** The full names of the files that went into it. */
  readonly sources: readonly string[];
  /** False if a transform has moved the columns that `map` gives. */
  readonly hasExactColumns: boolean;
}

/** The real path of the entry file. */
export function findEntry(entry: string): string {
  if (statSync(entry, { throwIfNoEntry: false })?.isFile()) return realpathSync(entry);
  throw new CliError(
    "ENTRY_NOT_FOUND",
    `there is no file ${entry}; name the file whose default export is the chart, as in "helmgen build src/chart.ts"`,
  );
}

export function bundleOptions(entry: string, transform?: Transform): BuildOptions & { plugins: Plugin[] } {
  return {
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    logLevel: "silent",
    format: "esm",
    platform: "node",
    target: `node${process.versions.node}`,
    // Find in packages what Node would find, and not what they offer to bundlers.
    conditions: [],
    mainFields: ["main"],
    // An import that is there for its effect alone must run, whatever package.json says.
    ignoreAnnotations: true,
    outfile: "bundle.js",
    sourcemap: "external",
    sourcesContent: false,
    banner: {
      js: `const require = process.getBuiltinModule("module").createRequire(${JSON.stringify(entry)});`,
    },
    plugins: [leavePackages(), readSources(transform)],
  };
}

/** The bundle of a finished build, or its first error, thrown. */
export function toBundle(
  entry: string,
  { errors, outputFiles, metafile }: Partial<BuildResult>,
  transform?: Transform,
): Bundle {
  if (errors?.[0]) throw toError(errors[0]);
  const sources = Object.keys(metafile?.inputs ?? {}).map((file) => resolve(file));
  const output = (ending: string): string =>
    outputFiles?.find(({ path }) => path.endsWith(ending))?.text ?? "";
  return { entry, code: output(".js"), map: output(".map"), sources, hasExactColumns: !transform };
}

function toError({ text, location, detail }: Message): Error {
  if (detail instanceof Error) return detail;
  const origin = location
    ? { file: resolve(location.file), line: location.line, column: columnOf(location) }
    : undefined;
  if (!text.startsWith("Could not resolve")) return new CliError("SYNTAX_ERROR", text, { origin });
  const fix = /"[./]/.test(text) ? "check the file's name" : "install the package that provides it";
  return new CliError("IMPORT_NOT_FOUND", `${text}; ${fix}`, { origin });
}

/** esbuild counts bytes, from 0. */
function columnOf({ lineText, column }: Location): number {
  return Buffer.from(lineText).subarray(0, column).toString().length + 1;
}
