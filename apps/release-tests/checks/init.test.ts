import { renameSync } from "node:fs";
import { join } from "node:path";
import { helms } from "@helmgen/test-kit";
import { expect, inject, it } from "vitest";
import { readManifest } from "../../../scripts/packages.mjs";
import { cloneCheckout, emptyProject, install, run, scratch } from "./support/shell.js";

it("goes from the tarballs to a project that stands alone", async () => {
  const home = emptyProject();
  await install(home, Object.values(inject("tarballs")));
  await run(home, "npx", ["--no", "helmgen", "init", "web"]);

  // Moved away, so that the new project can lean on nothing but its own package.json.
  const project = join(scratch(), "web");
  renameSync(join(home, "web"), project);
  await install(project, []);
  await expectWorkingChart(project);
});

it("goes from the git repository to a chart with one install", async () => {
  const home = emptyProject();
  const source = `git+file://${await cloneCheckout()}`;
  await install(home, [source]);
  await run(home, "npx", ["--no", "helmgen", "init", "web"]);

  const project = join(home, "web");
  expect(readManifest(project).devDependencies.helmgen).toBe(readManifest(home).dependencies.helmgen);
  await expectWorkingChart(project);
});

async function expectWorkingChart(project) {
  await run(project, "npm", ["run", "typecheck"]);
  await run(project, "npm", ["run", "build"]);

  for (const helm of helms()) {
    const output = helm.run(["template", "shop", "dist/web", "--set", "replicaCount=3"], project);
    expect(output.match(/(?<=^kind: ).*/gm)).toEqual(["ServiceAccount", "Service", "Deployment", "Pod"]);
    expect(output).toContain("replicas: 3");
  }
  await run(project, "npx", ["--no", "helmgen", "check"], { HELM_BIN: helms()[0].path });
}
