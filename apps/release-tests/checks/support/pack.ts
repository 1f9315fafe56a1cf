import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { publicPackages, root } from "../../../../scripts/packages.mjs";

/** Packs every package once. Tests get the paths, by package name, from `inject("tarballs")`. */
export default function setup({ provide }) {
  execFileSync("pnpm", ["tarballs"], { cwd: root });
  const paths = publicPackages().map(({ name, manifest }) => [
    manifest.name,
    join(root, "tarballs", `helmgen-${name}-${manifest.version}.tgz`),
  ]);
  provide("tarballs", Object.fromEntries(paths));
}
