import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { helms } from "@helmgen/test-kit";
import { expect, test } from "vitest";
import { chartSource } from "../src/scaffold/chart.js";
import { HEAD, MISTAKES, RIGHT } from "./fixtures/javascript.js";
import { chartWith, project, SEVERAL } from "./project.js";

const HELM = { HELM_BIN: helms()[0].path };
const VALUES =
  'import { defineValues } from "@helmgen/template"; const values = defineValues({ on: true, tag: "" });';
const WARNING = /^warning \[JAVASCRIPT_ON_REFERENCE\] .*; write .*\n {2}at (.*):(\d+):(\d+)$/gm;
const placesIn = (stderr) => [...stderr.matchAll(WARNING)].map(([, ...place]) => place.join(":"));
const withValues = (data, head = "") =>
  chartWith(data, VALUES + head).replace('name: "web",', 'name: "web", values,');

/** The lines of a chart.ts that has each case in a block of its own. */
const linesWith = (cases) => [
  ...HEAD.split("\n"),
  ...cases
    .trim()
    .split("\n")
    .map((line) => `{ ${line} }`),
  'export default defineChart({ name: "web", version: "1.0.0" });',
];

test.each([
  ["warns once at each mistake", MISTAKES],
  ["is silent on right code", RIGHT],
])("build %s", (_, cases) => {
  const expected = linesWith(cases);
  const lines = expected.map((line) => line.replaceAll("»", ""));
  const { stderr, status } = project({ "chart.ts": lines.join("\n") }).run(["build"]);
  expect(stderr).toMatch(/^Built/m);
  expect(status).toBe(0);
  for (const [, , line, column] of [...stderr.matchAll(WARNING)].reverse())
    lines[line - 1] = `${lines[line - 1].slice(0, column - 1)}»${lines[line - 1].slice(column - 1)}`;
  expect(lines).toEqual(expected);
});

test("check reports the same places as faults, and no others", () => {
  const lines = linesWith(MISTAKES + RIGHT.trim());
  const { run } = project({ "chart.ts": lines.join("\n").replaceAll("»", "") });
  const { stdout, status } = run(["check", "--json"], HELM);
  const [{ faults }] = JSON.parse(stdout);
  expect(status).toBe(1);
  expect(faults.map(({ site }) => lines[site.origin.line - 1])).toEqual(
    lines.flatMap((line) => line.split("»").slice(1).fill(line)),
  );
  expect(faults[0]).toEqual({
    code: "JAVASCRIPT_ON_REFERENCE",
    message: expect.stringContaining("write when("),
    site: { template: "", path: [], origin: { file: "chart.ts", line: HEAD.split("\n").length + 1 } },
    scenario: {},
    args: [],
  });
});

test("render warns and renders, and check prints the line once", () => {
  const { run } = project({ "chart.ts": withValues('{ tag: values.tag || "latest" }') });
  const rendered = run(["render"], HELM);
  expect([rendered.status, placesIn(rendered.stderr)]).toEqual([0, ["chart.ts:7:99"]]);
  expect(rendered.stdout).toContain('tag: ""');
  const checked = run(["check"], HELM);
  expect(checked.stdout).toMatch(
    /^error \[JAVASCRIPT_ON_REFERENCE\] \|\| sees .*\n {2}at chart.ts:7\n {2}7 \|.*\n\n/,
  );
  expect([checked.status, checked.stderr]).toEqual([1, ""]);
});

test("a mistake counts once among several charts, and in a library too", () => {
  const mistake = `${VALUES} if (values.on) {}\n`;
  const library = chartWith("{}").replace(/templates: \{.*\},/s, 'type: "library",');
  const { run } = project({ "chart.ts": mistake + SEVERAL, "library.ts": mistake + library });
  expect(placesIn(run(["build"]).stderr)).toHaveLength(1);
  expect(
    JSON.parse(run(["check", "--json"], HELM).stdout).map(
      ({ faults }) => faults.filter(({ code }) => code === "JAVASCRIPT_ON_REFERENCE").length,
    ),
  ).toEqual([1, 0]);
  expect(run(["check", "library.ts"], HELM)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("JAVASCRIPT_ON"),
  });
});

test("a workspace's TypeScript is the user's, and what is in node_modules is not", () => {
  const pack = `export const flag = (on) => (on ? "a" : "b");\nexport const tagged = (tag?: string) => tag || "a";`;
  const head = `import * as team from "team"; import * as typed from "typed"; import * as built from "built";
    import common from "./common.cjs"; team.tagged(values.tag); common(values);
    for (const pack of [team, typed, built]) pack.flag(values.on);`;
  const { run, folder } = project({
    "chart.ts": withValues("{}", head),
    "common.cjs": `const { each } = require("@helmgen/template");\nmodule.exports = () => each(2, (i) => i ?? 1);`,
    "packs/team/package.json": '{ "main": "index.ts" }',
    "packs/team/index.ts": pack,
    "node_modules/typed/package.json": '{ "main": "index.ts" }',
    "node_modules/typed/index.ts": pack,
    "node_modules/built/package.json": '{ "type": "module", "main": "index.js" }',
    "node_modules/built/index.js": pack.split("\n")[0],
  });
  symlinkSync(join(folder, "packs/team"), join(folder, "node_modules/team"));
  expect(placesIn(run(["build"]).stderr).sort()).toEqual(["common.cjs:2:39", "packs/team/index.ts:1:30"]);
});

test("the chart from init, and the demo with its team pack compiled from source, get no warning", () => {
  const apps = join(import.meta.dirname, "../../../apps");
  const paths = { "demo-team-pack": [join(apps, "demo-team-pack/src/index.ts")] };
  const { run, folder } = project({
    "chart.ts": chartSource("web"),
    "demo/tsconfig.json": JSON.stringify({ compilerOptions: { paths } }),
  });
  cpSync(join(apps, "demo-k8s/src"), join(folder, "demo"), { recursive: true });
  for (const entry of ["chart.ts", "demo/chart.ts"])
    expect(run(["build", entry]).stderr).toMatch(/^Built .*\n$/);
});
