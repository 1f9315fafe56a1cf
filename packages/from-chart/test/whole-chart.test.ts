import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { fromChart } from "../src/index.js";
import { CHART_YAML, imported } from "./project.js";

const configMap = (name, data) =>
  `apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: ${name}\ndata:\n${data}\n`;

const OLD_CHART = {
  "Chart.yaml":
    "name: web\nversion: v1.2\nappVersion: 1.5\nengine: gotpl\nowner: me\nmaintainers:\n- name: ops\n  email: ops at home\n",
  "requirements.yaml": `dependencies:
- { name: db, version: 1.0.0, alias: orders, condition: "orders.enabled, never.counts" }
- { name: cache, version: ^2.0.0, repository: "https://example.org/charts", tags: [speed] }
- { name: common, version: 1.0.0 }
`,
  "requirements.lock": "dependencies: []\n",
  "values.yaml": "# The size.\norders:\n  size: 3\n",
  ".helmignore": "# Ours\n.git/\n*.bak\n",
  "README.md": "# Web\n",
  "ci/big-values.yaml": "orders: { size: 9 }\n",
  "crds/thing.yaml": "kind: CustomResourceDefinition\n",
  "conf/logo.bin": new Uint8Array([0xff, 0, 1]),
  "package.json": '{ "name": "theirs" }',
  "templates/NOTES.txt": "Thanks for {{ .Chart.Name }}.\n",
  "templates/tests/test.yaml": configMap("test", "  a: b"),
  "templates/config.yaml": configMap(
    '{{ include "db.name" . }}',
    `  version: {{ printf "%s %s" .Chart.Version .Chart.AppVersion | quote }}
  owner: {{ include "common.owner" . | quote }}
  logo: {{ .Files.Get "conf/logo.bin" | b64enc | quote }}
  manifest: {{ .Files.Get "package.json" | quote }}`,
  ),
  "charts/db/Chart.yaml": "apiVersion: v2\nname: db\nversion: 1.0.0\n",
  "charts/db/values.yaml": "size: 1\n",
  "charts/db/templates/_helpers.tpl": '{{- define "db.name" -}}\n{{ .Release.Name }}-db\n{{- end }}\n',
  "charts/db/templates/db.yaml": configMap("{{ .Chart.Name }}", "  size: {{ .Values.size | quote }}"),
  "charts/unlisted/Chart.yaml": "apiVersion: v2\nname: unlisted\nversion: 1.0.0\n",
  "charts/unlisted/templates/a.yaml": configMap("unlisted", "  a: b"),
  "charts/cache/Chart.yaml": "apiVersion: v2\nname: cache\nversion: 2.1.0\n",
  "charts/cache/templates/cache.yaml": configMap("cache", "  a: b"),
  "charts/common/Chart.yaml": "apiVersion: v2\nname: common\nversion: 1.0.0\ntype: library\n",
  "charts/common/templates/_owner.tpl": '{{- define "common.owner" }}{{ .Release.Namespace }}{{ end }}',
};

describe.each(helms())("Helm $version", (helm) => {
  it("renders an old chart with its subcharts and files as before", async () => {
    const { original, built } = await imported(OLD_CHART);
    const rendered = helm.render(built);
    expect(Object.keys(rendered)).toHaveLength(5);
    expect(rendered).toEqual(helm.render(original));
  });
});

it("brings every part of a chart along", async () => {
  const { project, built, report } = await imported(OLD_CHART);
  expect(parse(built.get("Chart.yaml"))).toEqual({
    apiVersion: "v2",
    name: "web",
    version: "v1.2",
    appVersion: "1.5",
    maintainers: [{ name: "ops", email: "ops at home" }],
    dependencies: [
      { name: "db", version: "1.0.0", alias: "orders", condition: "orders.enabled" },
      { name: "cache", version: "^2.0.0", repository: "https://example.org/charts", tags: ["speed"] },
      { name: "common", version: "1.0.0" },
      { name: "unlisted", version: "1.0.0" },
    ],
  });
  expect(built.get("values.yaml")).toBe(OLD_CHART["values.yaml"]);
  expect(built.get(".helmignore")).toMatch(/^\*\.bak$/m);
  expect(built.has("templates/NOTES.txt")).toBe(true);
  for (const path of report.copied)
    expect(Buffer.from(built.get(path))).toEqual(Buffer.from(OLD_CHART[path]));
  expect(report.copied.filter((path) => !path.startsWith("charts/"))).toEqual([
    "README.md",
    "ci/big-values.yaml",
    "conf/logo.bin",
    "crds/thing.yaml",
    "package.json",
  ]);
  expect([...project.keys()].filter((path) => /(?:chart\.ts|package\.json)$/.test(path))).toEqual([
    "chart.ts",
    "chart-files/package.json",
    "charts/db/chart.ts",
    "charts/unlisted/chart.ts",
  ]);
  expect(report.warnings).toEqual([
    expect.stringContaining("the field owner"),
    expect.stringContaining("lint: false"),
    expect.stringContaining("requirements.lock"),
  ]);
});

it("leaves what it is told to keep as Go code, in a subchart too", async () => {
  const keep = { "charts/db/templates/db.yaml": "we say so", "db.name": "we like it" };
  const { files: project, report } = await fromChart(new Map(Object.entries(OLD_CHART)), { keep });
  for (const [id, reason] of Object.entries(keep))
    expect(report.templates.find((template) => template.id === id)).toMatchObject({
      state: "kept",
      reasons: [reason],
    });
  expect(project.get("charts/db/templates/db.yaml")).toContain("{{ .Values.size | quote }}");
});

it.each([
  [{ "Chart.yaml": undefined }, "there is no Chart.yaml"],
  [{ "Chart.yaml": "name: web\n" }, "Chart.yaml: version: expected a version"],
  [{ "values.schema.json": "{" }, "values.schema.json is not JSON"],
  [{ "../outside": "" }, 'leaves its folder through ".."'],
  [{ "templates/a.yaml": "a: 1\nb: {{ if }}\n" }, "templates/a.yaml:2"],
  [
    { "charts/db/Chart.yaml": CHART_YAML, "charts/db/templates/a.yaml": "{{ end }}" },
    "charts/db/templates/a.yaml:1",
  ],
])("refuses %j", async (files, message) => {
  const entries = Object.entries({ "Chart.yaml": CHART_YAML, ...files }).filter(
    ([, text]) => text !== undefined,
  );
  await expect(fromChart(new Map(entries))).rejects.toThrow(message);
});

it("refuses what is no Map, and a misspelt option", async () => {
  await expect(fromChart({ "Chart.yaml": CHART_YAML })).rejects.toMatchObject({ code: "NOT_A_CHART" });
  await expect(fromChart(new Map(), { strikt: true })).rejects.toThrow('no option "strikt"');
});

it.each(helms())("Helm $version hashes the file whose path a checksum gives in parts", async (helm) => {
  const { report, built } = await imported({
    "values.yaml": "word: a\n",
    "templates/app/config.yaml": configMap("config", "  word: {{ .Values.word | quote }}"),
    "templates/sum.yaml": configMap(
      "sum",
      '  sum: {{ include (print $.Template.BasePath "/app" "/config.yaml") . | sha256sum }}',
    ),
  });
  expect(report.templates.map(({ state }) => state)).toEqual(["converted", "converted"]);
  const sums = ["a", "a", "b"].map((word) => helm.render(built, { values: { word } })["templates/sum.yaml"]);
  expect(sums[1]).toEqual(sums[0]);
  expect(sums[2]).not.toEqual(sums[0]);
});

it.each(helms())("Helm $version still finds the files that a built chart would ignore", async (helm) => {
  const { original, built } = await imported({
    "conf/.gitignore": "a",
    "conf/node_modules/b.js": "b",
    "conf/c.txt": "c",
    "templates/a.yaml": configMap("a", '{{ (.Files.Glob "conf/**").AsConfig | indent 2 }}'),
  });
  expect(Object.keys(helm.render(original)["templates/a.yaml"][0].data)).toHaveLength(3);
  expect(helm.render(built)).toEqual(helm.render(original));
});

it.each(helms())(
  "Helm $version still refuses a key that a template reads and the schema rules out",
  async (helm) => {
    const { built } = await imported({
      "values.yaml": "word: a\n",
      "values.schema.json": JSON.stringify({ additionalProperties: false, properties: { word: {} } }),
      "templates/a.yaml": configMap("a", "  word: {{ .Values.extra | default .Values.word | quote }}"),
    });
    expect(helm.render(built)["templates/a.yaml"][0].data).toEqual({ word: "a" });
    expect(() => helm.render(built, { values: { extra: "b" } })).toThrow("extra");
  },
);
