import type { Options } from "tsup";

/** How a published package is built: ESM and CommonJS, each with its declarations. */
export function library(entry: string[] = ["src/index.ts"]): Options {
  // Checking types would take half of the build, and `pnpm typecheck` does it.
  const dts = { compilerOptions: { noCheck: true } };
  return { entry, format: ["esm", "cjs"], dts, clean: true, target: "es2022" };
}

/** How a private program is built: ESM, for Node. */
export function program(entry: Options["entry"] = ["src/main.ts"]): Options {
  return { entry, format: ["esm"], clean: true, target: "node20", skipNodeModulesBundle: true };
}
