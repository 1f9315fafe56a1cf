import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { helms } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { Fallbacks } from "../src/import/fallbacks.js";
import { project } from "./project.js";

const CHART = {
  "chart/Chart.yaml": "apiVersion: v2\nname: web\nversion: 1.0.0\n",
  "chart/values.yaml": "debug: false\n",
  "chart/.helmignore": "ci/\nsecret.txt\n",
  "chart/secret.txt": "",
  "chart/ci/on-values.yaml": "debug: true\n",
  "chart/templates/config.yaml":
    "apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: web\n{{- if .Values.debug }}\ndata:\n  level: debug\n{{- end }}\n",
};
const [helm] = helms();

it("imports a packaged chart, compares it, and gives a project that builds", () => {
  const { run, folder } = project(CHART);
  helm.run(["package", "chart"], folder);
  const { status, stdout, stderr } = run(["import", "web-1.0.0.tgz", "--out", "new/web"], {
    HELM_BIN: helm.path,
  });
  expect([status, stderr]).toEqual([0, expect.stringContaining("Comparing the two")]);
  expect(stdout).toMatch(/No difference in \d+ renders, which took 2 of the original's 2 branches/);
  expect(run(["build", "new/web/chart.ts"]).status).toBe(0);
  expect(helm.run(["template", "dist/web", "--set", "debug=true"], folder)).toContain("level: debug");
});

it("needs no Helm with --no-verify, and replaces only with --force", () => {
  const { run, read, folder } = project({ ...CHART, "web/chart.ts": "mine", "web/other.ts": "mine" });
  const attempt = (...more) =>
    run(["import", "chart", "--out", "web", "--no-verify", ...more], { HELM_BIN: "none" });
  expect(attempt()).toMatchObject({ status: 1, stderr: expect.stringContaining("web has chart.ts already") });
  expect(readdirSync(join(folder, "web"))).toEqual(["chart.ts", "other.ts"]);

  expect(JSON.parse(attempt("--force", "--json").stdout)).toMatchObject({
    templates: [{ id: "templates/config.yaml" }],
    copied: ["ci/on-values.yaml"],
    ignored: ["secret.txt"],
    comparison: null,
  });
  expect([read("web/chart.ts"), read("web/other.ts")]).toEqual([
    expect.stringContaining("defineChart"),
    "mine",
  ]);
  expect(JSON.parse(read("web/package.json")).devDependencies).toHaveProperty(["@helmgen/from-values"]);
});

it.each([
  [{ "chart/templates/bad.yaml": "a: 1\nb: {{ if }}\n" }, ["--out", "web"], 1, "chart/templates/bad.yaml:2"],
  [{}, ["--out", "chart/web"], 1, "is in the chart, which is only read"],
  [{}, [], 2, "needs --out"],
])("leaves nothing behind when it fails: %j %j", (files, args, status, message) => {
  const { run, folder } = project({ ...CHART, ...files });
  expect(run(["import", "chart", ...args])).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync(folder)).toEqual([".keep", "chart"]);
  expect(existsSync(join(folder, "chart/web"))).toBe(false);
});

it("keeps ever larger parts as Go code, for as long as a flaw lasts", () => {
  const templates = Object.entries({
    "a.yaml": ["labels", "image"],
    "b.yaml": [],
    labels: ["name"],
    name: [],
    image: [],
  }).map(([id, calls]) => ({ id, calls, state: "converted" }));
  const fallbacks = new Fallbacks();
  const steps = [];
  while (fallbacks.widen([{ key: "k", reason: "r", named: ["labels"], file: "a.yaml" }], templates, false))
    steps.push(Object.keys(fallbacks.keep).join(" "));
  expect(steps).toEqual([
    "labels",
    "labels name",
    "a.yaml",
    "a.yaml labels image name",
    "a.yaml b.yaml labels name image values.schema.json",
  ]);
});
