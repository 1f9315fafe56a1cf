// Builds the packages when npm installs this repository from git. Under pnpm, each script builds what it needs.
import { execFile } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import { needs, publicPackages, root } from "./packages.mjs";

// npm runs this script twice in its temporary clone: when it installs there, and when it packs the result. It sets the
// variable only in such a clone, whose source cannot change in between.
const isTemporaryClone = "_PACOTE_NO_PREPARE_" in process.env;
const mark = join(root, "node_modules/.helmgen-built");

if (!process.env.npm_execpath?.includes("pnpm") && !existsSync(mark)) {
  await buildAll();
  if (isTemporaryClone) writeFileSync(mark, "");
}

/** Builds each package as soon as those that it needs are built. */
async function buildAll() {
  const tsup = createRequire(import.meta.url).resolve("tsup/dist/cli-default.js");
  const builds = new Map();
  for (const each of publicPackages()) {
    const needed = [...builds].filter(([other]) => needs(each, other)).map(([, build]) => build);
    const build = () => promisify(execFile)(process.execPath, [tsup], { cwd: each.folder });
    builds.set(each, Promise.all(needed).then(build));
  }
  await Promise.all(builds.values());
}
