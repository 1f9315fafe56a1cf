import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fromChart } from "@helmgen/from-chart";
import { helms } from "@helmgen/test-kit";
import { readChartSource } from "@helmgen/testing/internal";
import { expect, it } from "vitest";
import { typeFlaws } from "../src/import/build-flaws.js";
import { Fallbacks } from "../src/import/fallbacks.js";
import { TypeChecker } from "../src/import/typecheck.js";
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
  expect(stdout).toMatch(/No difference in \d+ renders, which took 2 of the original's 2 reachable branches/);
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

it("writes the modules as fromChart() formats them, a subchart's too", async () => {
  const { run, read, folder } = project({
    ...CHART,
    "chart/charts/db/Chart.yaml": "apiVersion: v2\nname: db\nversion: 1.0.0\n",
    "chart/charts/db/templates/config.yaml": CHART["chart/templates/config.yaml"].replace("web", "db"),
  });
  expect(run(["import", "chart", "--out", "web", "--no-verify"]).status).toBe(0);
  const { files } = await fromChart(readChartSource(join(folder, "chart")).files);
  for (const module of ["templates/config.ts", "charts/db/templates/config.ts"]) {
    expect(read(`web/${module}`)).toBe(files.get(module));
    expect(files.get(module)).toContain('\n  metadata: { name: "');
  }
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

it("traces what tsc refuses to the template that it was written from", () => {
  const files = new Map([
    [
      "chart.ts",
      'export * from "./templates/helpers.js";\nexport * from "./templates/pod.js";\nexport const own: number = "";\n',
    ],
    [
      "templates/helpers.ts",
      `import { define, fn } from "@helmgen/template";

export const name = define("name", "web");

const cut = fn.trunc("web", "two");

export const short = define(
  "short",
  cut,
);
`,
    ],
    [
      "templates/pod.ts",
      'import { k8s } from "@helmgen/k8s";\n\nexport const pod = k8s.resource("Pod")({ spek: {} });\n',
    ],
  ]);
  const templates = [
    { id: "web.name", kind: "named", file: "templates/_helpers.tpl" },
    { id: "web.short", kind: "named", file: "templates/_helpers.tpl" },
    { id: "templates/pod.yaml", kind: "manifest", file: "templates/pod.yaml" },
  ];
  const faults = new TypeChecker().faultsIn(files);
  expect(faults.map(({ file, line }) => `${file}:${line}`)).toEqual([
    "templates/helpers.ts:5",
    "templates/pod.ts:3",
    "chart.ts:3",
  ]);
  expect(faults.flatMap((fault) => typeFlaws(fault, { files, report: { templates } }))).toMatchObject([
    { named: ["web.short"], file: undefined },
    { named: [], file: "templates/pod.yaml", reason: expect.stringMatching(/^tsc refuses .*spek/) },
  ]);
});

it("leaves a part that renders differently as Go code, and compares again", () => {
  // Helm's `hasKey` finds a declared key that holds null, and `fn.hasKey` does not.
  const { run, read } = project({
    ...CHART,
    "chart/values.yaml": "debug: false\nmode: null\n",
    "chart/templates/mode.yaml":
      "apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: mode\ndata:\n  mode: {{ hasKey .Values `mode` | quote }}\n",
  });
  const { status, stdout } = run(["import", "chart", "--out", "web", "--json"], { HELM_BIN: helm.path });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    templates: [
      { id: "templates/config.yaml", state: "converted" },
      { id: "templates/mode.yaml", state: "kept", reasons: [expect.stringContaining("data.mode")] },
    ],
    comparison: { differences: [] },
  });
  expect(read("web/templates/mode.yaml")).toContain(
    "This stays Go code, because its TypeScript rendered differently",
  );
});
