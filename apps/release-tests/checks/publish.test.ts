import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { helms } from "@helmgen/test-kit";
import { expect, it, onTestFinished, vi } from "vitest";
import { publicPackages, readManifest, root } from "../../../scripts/packages.mjs";
import { cloneCheckout, commitAll, emptyProject, install, run, scratch } from "./support/shell.js";

/** It has no uplink, so nothing that reaches it goes any further. */
const CONFIG = `storage: ./storage
web: { enable: false }
packages:
  "**": { access: $all, publish: $all }
log: { type: stdout, level: error }
`;

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function startRegistry() {
  const address = `127.0.0.1:${await freePort()}`;
  const config = join(scratch({ "config.yaml": CONFIG }), "config.yaml");
  const bin = join(import.meta.dirname, "../node_modules/verdaccio/bin/verdaccio");
  const server = spawn(process.execPath, [bin, "--config", config, "--listen", address], { stdio: "ignore" });
  onTestFinished(() => void server.kill());
  const url = `http://${address}/`;
  await vi.waitFor(() => fetch(`${url}-/ping`), { timeout: 60_000, interval: 250 });
  return {
    url,
    npmrc: `@helmgen:registry=${url}\n@team:registry=${url}\n//${address}/:_authToken=anonymous\n`,
  };
}

it("releases one extension alone, and a team pack from the registry builds a chart", async () => {
  const registry = await startRegistry();
  const clone = await cloneCheckout();
  const pnpm = (args, env) => run(clone, "pnpm", args, env);
  const versions = () =>
    Object.fromEntries(
      publicPackages().map(({ name }) => [name, readManifest(join(clone, "packages", name)).version]),
    );

  await pnpm(["install", "--frozen-lockfile", "--prefer-offline"]);
  await pnpm(["release:version"]);
  const before = versions();
  for (const { name, manifest } of publicPackages()) {
    const released = readManifest(join(clone, "packages", name));
    expect(released.version.split(".")[0]).toBe(manifest.version.split(".")[0]);
    if (released.version === manifest.version) continue;
    for (const [peer, range] of Object.entries(released.peerDependencies ?? {}))
      expect([name, peer, range]).toEqual([name, peer, `^${before[peer.replace("@helmgen/", "")]}`]);
  }
  writeFileSync(
    join(clone, ".changeset/test.md"),
    '---\n"@helmgen/comments": minor\n---\n\nA change to one extension.\n',
  );
  await commitAll(clone, "Add a changeset");
  await pnpm(["release:version"]);
  const [major, minor] = before.comments.split(".").map(Number);
  expect(versions()).toEqual({ ...before, comments: `${major}.${minor + 1}.0` });
  expect(readFileSync(join(clone, "packages/comments/CHANGELOG.md"), "utf8")).toContain(
    "A change to one extension.",
  );

  // From here on, the default registry is the local one too.
  await pnpm(["install", "--frozen-lockfile", "--offline"]);
  writeFileSync(join(clone, ".npmrc"), `${registry.npmrc}registry=${registry.url}\n`);
  const local = { npm_config_registry: registry.url, npm_config_userconfig: join(clone, ".npmrc") };
  await pnpm(["release"], local);
  for (const [name, version] of Object.entries(versions())) {
    const published = await (await fetch(`${registry.url}@helmgen%2f${name}`)).json();
    expect(published["dist-tags"]).toEqual({ latest: version });
  }

  const oldCore = scratch({ "package.json": '{ "name": "@helmgen/core", "version": "1.0.0" }' });
  await run(oldCore, "npm", ["publish", "--tag", "old"], local);
  await expect(
    install(emptyProject({ ".npmrc": registry.npmrc }), ["@helmgen/core@1.0.0", "@helmgen/template"]),
  ).rejects.toThrow("ERESOLVE");

  const pack = join(clone, "apps/demo-team-pack");
  const manifest = { ...readManifest(pack), name: "@team/pack", version: "1.0.0", private: false };
  await pnpm(["--filter", "demo-team-pack", "build"]);
  writeFileSync(join(pack, "package.json"), JSON.stringify(manifest));
  await run(pack, "pnpm", ["publish", "--no-git-checks"], local);

  const project = emptyProject({ ".npmrc": registry.npmrc });
  cpSync(join(root, "apps/demo-k8s/src"), join(project, "src"), { recursive: true });
  await install(project, ["@helmgen/cli", "demo-team-pack@npm:@team/pack"]);
  await run(project, "npx", ["--no", "helmgen", "build", "src/chart.ts"]);
  for (const helm of helms()) {
    const output = helm.run(["template", "shop", "dist/shop"], project);
    expect(output.match(/(?<=^kind: ).*/gm)).toEqual(
      expect.arrayContaining(["Deployment", "Service", "Job"]),
    );
  }
});
