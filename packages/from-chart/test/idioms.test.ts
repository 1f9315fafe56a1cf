import { helms, typecheck } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { IDIOMS, KEPT } from "./idioms.js";
import { imported, meaningOf } from "./project.js";

// All idioms share one chart, each in a file of its own, so that a few runs of Helm and one of tsc try them all.

const VALUES = `enabled: false
name: ""
mode: a
count: 2
port: http
className: ""
labels: {}
more: {}
base: { own: a }
first: { own: a }
second: { own: a }
third: { own: a }
fourth: { own: a }
fifth: { own: a }
outer: { inner: { own: a } }
none: {}
guarded: { own: a }
held: { own: a }
written: { own: a }
extra: { tier: web }
variables: []
flags: { debug: null, level: 2 }
groups: { main: { size: 1, zone: null } }
args: []
hosts: []
users: {}
text: ""
objects: []
options: ""
escaped: ""
fileMode: 420
image:
  repository: nginx
  tag: ""
`;

const SCENARIOS = {
  "the defaults": {},
  "everything on": {
    enabled: true,
    name: "shop",
    mode: "b",
    count: 3,
    className: "fast",
    labels: { team: "a: b" },
    more: { tier: "80" },
    args: ["--a", "--b=c d"],
    hosts: [
      { host: "a.example.org", paths: ["/", "/b"] },
      { host: "b.example.org", skip: true },
    ],
    users: { ann: "x", bob: "" },
    text: "one\n  two {{ .Release.Name }}\n",
    objects: [
      "apiVersion: v1\nkind: Secret\nmetadata:\n  name: {{ .Release.Name }}",
      { apiVersion: "v1", kind: "Secret" },
    ],
    image: { tag: 2 },
    options: "-a -b\n",
    escaped: '{\\"a\\":1}',
    fileMode: "0440",
    variables: { LEVEL: 2 },
    undeclared: { key: "there" },
  },
  "one of two maps": { more: { tier: "web" }, mode: "c" },
  "values of other types": { labels: "", more: false, args: "", hosts: "", count: "2", port: 8080 },
  nulls: { labels: null, args: null, hosts: null, users: null, name: null, image: { tag: null } },
};

const fileOf = (name) => `templates/${name.replace(/\W+/g, "-")}.yaml`;
const filesOf = (idioms) =>
  Object.fromEntries(Object.entries(idioms).map(([name, { template }]) => [fileOf(name), template]));
const CHART = {
  "values.yaml": VALUES,
  "conf/a.conf": "a = 1\nb = 2\n",
  "conf/b.conf": "c = 3\n",
  "charts/common/Chart.yaml": "apiVersion: v2\nname: common\nversion: 1.0.0\ntype: library\n",
  "charts/common/templates/_common.tpl": `{{- define "common.version" }}{{ .chart.Version }}{{ end }}
{{- define "common.render" }}{{ tpl (toYaml .value) .context }}{{ end }}
{{- define "common.count" }}{{ len .items }}{{ end }}`,
  ...filesOf(IDIOMS),
  ...filesOf(KEPT),
};

const chart = await imported(CHART);

const stateOf = (name) => chart.report.templates.filter(({ file }) => file === fileOf(name));

it.each(Object.keys(IDIOMS))("converts %s", (name) => {
  expect(stateOf(name).flatMap(({ reasons }) => reasons)).toEqual([]);
  const source = chart.project.get(fileOf(name).replace(/yaml$/, "ts"));
  for (const words of IDIOMS[name].reads ?? []) expect(source).toContain(words);
});

it.each(Object.keys(KEPT))("leaves %s as Go code, and says why", (name) => {
  const { state, reason } = KEPT[name];
  expect(stateOf(name)).toContainEqual(
    expect.objectContaining({ state, reasons: [expect.stringContaining(reason)] }),
  );
  expect([...chart.project.values()].join()).toContain(reason);
});

it("writes what strict tsc takes", () => {
  const modules = [...chart.project].filter(([path]) => path.endsWith(".ts"));
  expect(typecheck(import.meta.dirname, Object.fromEntries(modules))).toEqual([]);
});

describe.each(helms())("Helm $version", (helm) => {
  it.each(Object.keys(SCENARIOS))("renders each idiom as before, with %s", (name) => {
    const [before, after] = [chart.original, chart.built].map((files) =>
      meaningOf(helm.render(files, { values: SCENARIOS[name] })),
    );
    expect(Object.keys(before).length).toBeGreaterThan(Object.keys(IDIOMS).length - 5);
    expect(after).toEqual(before);
  });
});
