import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { helms, readExamples, runExample } from "@helmgen/test-kit";
import { expect, inject, it, vi } from "vitest";
import { publicPackages, readManifest, root } from "../../../scripts/packages.mjs";
import { emptyProject, install, run } from "./support/shell.js";

const tarballs = inject("tarballs");
const libraries = publicPackages().filter(({ manifest }) => !manifest.bin);

it("installs exactly one package for core", async () => {
  const project = emptyProject();
  await install(project, [tarballs["@helmgen/core"]]);
  const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
  expect(Object.keys(packages)).toEqual(["", "node_modules/@helmgen/core"]);
});

it.each(libraries)("runs $name with only its peers", async ({ name, folder, manifest }) => {
  // A registry would supply those of our packages that it depends on.
  const own = Object.keys(manifest.dependencies ?? {}).filter((each) => each in tarballs);
  const names = [manifest.name, ...own, ...Object.keys(manifest.peerDependencies ?? {})];
  const project = emptyProject();
  await install(
    project,
    names.map((each) => tarballs[each]),
  );
  expect(readdirSync(join(project, "node_modules/@helmgen")).map((each) => `@helmgen/${each}`)).toEqual(
    names.toSorted(),
  );

  vi.stubEnv("HELM_BIN", helms()[0].path);
  const [{ code, output }] = readExamples(join(folder, "README.md"));
  expect(runExample(project, code).trimEnd()).toBe(output.trimEnd());

  const entries = Object.keys(manifest.exports).filter((subpath) => subpath !== "./package.json");
  for (const specifier of entries.map((subpath) => manifest.name + subpath.slice(1))) {
    const exportsOf = (type, load) =>
      run(project, "node", [
        `--input-type=${type}`,
        "-e",
        `console.log(Object.keys(${load}("${specifier}")).sort().join())`,
      ]);
    expect(await exportsOf("commonjs", "require")).toBe(await exportsOf("module", "await import"));
  }

  if (!["comments", "from-values"].includes(name)) return;
  const demo = join(root, `apps/demo-${name}`);
  const others = Object.entries(readManifest(demo).dependencies).filter(
    ([needed]) => !needed.startsWith("@helmgen/"),
  );
  await install(
    project,
    others.map((pair) => pair.join("@")),
  );
  cpSync(demo, join(project, "demo"), { recursive: true, filter: (path) => !path.includes("node_modules") });
  expect(await run(project, "node", ["demo/dist/main.js"])).toBe(await run(demo, "node", ["dist/main.js"]));
});

const MIXED = `import { createRequire } from "node:module";
import { comment, HelmgenError, mapping, stringify } from "@helmgen/core";
import { balanced } from "@helmgen/comments";
import { defineChart } from "@helmgen/chart";
import { each } from "@helmgen/template";

const require = createRequire(import.meta.url);
const { fromValues } = require("@helmgen/from-values");
const { defineValues, str, define, release } = require("@helmgen/template");
const core = require("@helmgen/core");
if (core.stringify === stringify) throw new Error("Only one copy of core was loaded.");

const values = defineValues(fromValues("hosts: [a, b]"));
const name = define("name", release.name);
const data = mapping().add("hosts", each(values.hosts, (host) => core.node(str\`\${host}.\${name()}\`)), comment("Hosts."));
const chart = defineChart({ name: "mixed", version: "1.0.0", values, templates: { "a.yaml": data }, plugins: [balanced()] });
try {
  core.node(Number.NaN);
} catch (error) {
  if (error instanceof HelmgenError) console.log(JSON.stringify([...chart.files()]));
}
`;

it("works in a program that loads core both ways, through several extensions", async () => {
  const project = emptyProject({ "main.js": MIXED });
  await install(
    project,
    ["core", "comments", "template", "from-values", "chart"].map((name) => tarballs[`@helmgen/${name}`]),
  );
  const files = new Map(JSON.parse(await run(project, "node", ["main.js"])));
  for (const helm of helms())
    expect(helm.render(files)["templates/a.yaml"]).toEqual([{ hosts: ["a.release", "b.release"] }]);
});
