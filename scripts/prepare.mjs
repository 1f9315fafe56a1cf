// Builds the packages when npm installs this repository from git. Under pnpm, each script builds what it needs.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { publicPackages } from "./packages.mjs";

if (!process.env.npm_execpath?.includes("pnpm")) {
  const tsup = createRequire(import.meta.url).resolve("tsup/dist/cli-default.js");
  for (const { folder } of publicPackages())
    execFileSync(process.execPath, [tsup], { cwd: folder, stdio: "inherit" });
}
