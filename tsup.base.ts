import { copyFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import type { Options } from "tsup";

/** How a published package is built: ESM and CommonJS, each with its declarations. */
export function library(entry: string[] = ["src/index.ts"]): Options {
  return { entry, format: ["esm", "cjs"], dts: true, clean: true, target: "es2022" };
}

/** How a private program is built: ESM, for Node. */
export function program(entry: string[] = ["src/main.ts"]): Options {
  return { entry, format: ["esm"], clean: true, target: "node20", skipNodeModulesBundle: true };
}

/**
 * Builds a dependency into the package, with its licence beside it. For a CommonJS one that every `helmgen build`
 * loads, since Node is slow to import those.
 */
export function inlining(name: string): Options {
  return {
    noExternal: [name],
    async onSuccess() {
      const folder = dirname(createRequire(resolve("package.json")).resolve(name));
      const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
      if (!licence) throw new Error(`${name} has no licence file in ${folder}`);
      copyFileSync(join(folder, licence), `dist/LICENSE.${name}.txt`);
    },
  };
}
