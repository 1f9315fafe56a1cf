// Applies the changesets. Each package that gets a new version then asks for the current versions of the others, as
// it may use what they have only just gained. Changesets itself leaves a peer's range alone while it still fits.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { publicPackages, root } from "./packages.mjs";

const versions = () => new Map(publicPackages().map(({ manifest }) => [manifest.name, manifest.version]));

const before = versions();
const changeset = createRequire(import.meta.url).resolve("@changesets/cli/bin.js");
execFileSync(process.execPath, [changeset, "version"], { cwd: root, stdio: "inherit" });
const after = versions();

for (const { folder, manifest } of publicPackages()) {
  if (manifest.version === before.get(manifest.name)) continue;
  for (const ranges of [manifest.dependencies, manifest.peerDependencies, manifest.devDependencies]) {
    for (const name of Object.keys(ranges ?? {})) if (after.has(name)) ranges[name] = `^${after.get(name)}`;
  }
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}
