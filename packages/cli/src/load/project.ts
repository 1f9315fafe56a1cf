import { createRequire } from "node:module";
import type { BuildFailure, Plugin } from "esbuild";
import { bundleOptions, findEntry, toBundle } from "./bundle.js";
import type { Project } from "./evaluate.js";
import type { Transform } from "./plugins.js";

// With `import`, Node would first scan all of this CommonJS file for its exports, which makes a build half as long again.
export const esbuild = (): typeof import("esbuild") => createRequire(import.meta.url)("esbuild");

/** Compiles and runs an entry file, and hands its charts to `use`. */
export async function withProject<T>(
  file: string,
  use: (project: Project) => T | Promise<T>,
  transform?: Transform,
): Promise<T> {
  const entry = findEntry(file);
  const building = esbuild()
    .build(bundleOptions(entry, transform))
    .catch((failure: Partial<BuildFailure>) => (failure.errors ? failure : Promise.reject(failure)));
  // It brings a parser and the template package with it, which load while esbuild's process works.
  const [result, { evaluate }] = await Promise.all([building, import("./evaluate.js")]);
  return evaluate(toBundle(entry, result, transform), use);
}

/** Does the same now, and again whenever the entry or a file that it imports changes, until the process ends. */
export async function watchProject(
  file: string,
  use: (project: Project) => Promise<unknown>,
  onError: (error: unknown) => void,
): Promise<void> {
  const entry = findEntry(file);
  const { evaluate } = await import("./evaluate.js");
  const run: Plugin = {
    name: "run",
    setup(build) {
      build.onEnd(async (result) => {
        try {
          await evaluate(toBundle(entry, result), use);
        } catch (error) {
          onError(error);
        }
      });
    },
  };
  const options = bundleOptions(entry);
  const context = await esbuild().context({ ...options, plugins: [...options.plugins, run] });
  await context.watch();
}
