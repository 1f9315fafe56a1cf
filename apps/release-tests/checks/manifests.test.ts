import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, inject, it } from "vitest";
import { publicPackages, readManifest, root } from "../../../scripts/packages.mjs";
import { run } from "./support/shell.js";

const here = join(import.meta.dirname, "..");
const bin = (name) => join(here, "node_modules/.bin", name);
const packages = publicPackages();

describe.each(packages)("$name", ({ folder, manifest }) => {
  const tarball = inject("tarballs")[manifest.name];

  it("passes publint", async () => {
    expect(await run(here, bin("publint"), ["run", tarball, "--strict", "--level", "warning"])).toContain(
      "All good",
    );
  });

  if (!manifest.bin) {
    it("has the right types under every module resolution", async () => {
      expect(await run(here, bin("attw"), [tarball, "--no-definitely-typed"])).toContain("No problems found");
    });
  }

  it("carries its licence and README, and says where it runs", async () => {
    const paths = (await run(here, "tar", ["-tzf", tarball])).split("\n");
    expect(paths).toEqual(expect.arrayContaining(["package/LICENSE", "package/README.md"]));
    expect(readFileSync(join(folder, "LICENSE"), "utf8")).toBe(readFileSync(join(root, "LICENSE"), "utf8"));
    expect(manifest).toMatchObject({
      license: "MIT",
      engines: { node: ">=20.19" },
      sideEffects: expect.anything(),
    });
  });
});

// npm installs nothing for a `file:` dependency of a package from git, so the root must ask for it all.
it("lists every package and all that they need at the root", () => {
  const needed = packages.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}));
  const own = packages.map(({ name, manifest }) => [manifest.name, `file:packages/${name}`]);
  // With TypeScript, a project from `helmgen init` needs no install of its own.
  const typescript = expect.any(String);
  expect(readManifest(root).dependencies).toEqual({ ...Object.fromEntries([...needed, ...own]), typescript });
});
