import { renameSync } from "node:fs";
import { join } from "node:path";
import { helms } from "@helmgen/test-kit";
import { expect, inject, it } from "vitest";
import { cloneCheckout, emptyProject, install, run, scratch } from "./support/shell.js";

const SOURCES = {
  "the tarballs": async () => Object.values(inject("tarballs")),
  "the git repository": async () => [`git+file://${await cloneCheckout()}`],
};

it.each(Object.keys(SOURCES))("goes from %s to a chart that Helm renders", async (source) => {
  const home = emptyProject();
  await install(home, await SOURCES[source]());
  await run(home, "npx", ["--no", "helmgen", "init", "web"]);

  // Moved away, so that the new project can lean on nothing but its own package.json.
  const project = join(scratch(), "web");
  renameSync(join(home, "web"), project);
  await install(project, []);
  await run(project, "npm", ["run", "typecheck"]);
  await run(project, "npm", ["run", "build"]);

  for (const helm of helms()) {
    const output = helm.run(["template", "shop", "dist/web", "--set", "replicaCount=3"], project);
    expect(output.match(/(?<=^kind: ).*/gm)).toEqual(["ServiceAccount", "Service", "Deployment", "Pod"]);
    expect(output).toContain("replicas: 3");
  }
  await run(project, "npx", ["--no", "helmgen", "check"], { HELM_BIN: helms()[0].path });
});
