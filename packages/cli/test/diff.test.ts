import { helms } from "@helmgen/test-kit";
import { expect, test } from "vitest";
import { chartWith, project, SEVERAL } from "./project.js";

const [HELM] = helms();
const ENV = { HELM_BIN: HELM.path };

const chartIn = (folder, data, more = "") => ({
  [`${folder}/Chart.yaml`]: "apiVersion: v2\nname: web\nversion: 1.0.0\n",
  [`${folder}/values.yaml`]: "debug: false\n",
  [`${folder}/templates/config.yaml`]: `apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: web\ndata:\n  ${data}\n${more}`,
});
const level = (name) => `level: {{ if .Values.debug }}${name}{{ else }}info{{ end }}`;

test("prints a difference with its lines and values, and ends with the branches", () => {
  const { run } = project({ ...chartIn("a", level("debug")), ...chartIn("b", level("trace")) });
  const { status, stdout } = run(["diff", "a", "b"], ENV);
  expect(stdout.replace(/\d+ renders/, "N renders")).toBe(`Other changes (1)

[FIELD_CHANGED] ConfigMap/web data.level: changed
  - debug
  + trace
  old: a/templates/config.yaml:6 | ${level("debug")}
  new: b/templates/config.yaml:6 | ${level("trace")}
  with: --set debug=true

1 difference (0 breaking) in N renders, for Kubernetes 1.36.0
old: web 1.0.0, 2 of 2 branches reached
new: web 1.0.0, 2 of 2 branches reached
`);
  expect(status).toBe(1);
  expect(run(["diff", "a", "b", "--fail-on", "breaking"], ENV).status).toBe(0);
  expect(run(["diff", "a", "b", "--ignore", "data.level"], ENV).status).toBe(0);
});

test("fails on a breaking difference that only the user's values show", () => {
  const { run, folder } = project({
    ...chartIn("a", "level: low", "{{ tpl (.Values.extra | default ``) . }}"),
    ...chartIn("b", "level: high", "{{ tpl (.Values.extra | default ``) . }}"),
    "prod.yaml": "extra: 'immutable: true'\n",
  });
  HELM.run(["package", "a"], folder);
  const args = ["diff", "web-1.0.0.tgz", "b", "--fail-on", "breaking", "--json"];
  expect(run(args, ENV).status).toBe(0);
  const { status, stdout } = run([...args, "-f", "prod.yaml"], ENV);
  expect(JSON.parse(stdout).differences[0]).toMatchObject({ group: "upgrade", field: "data.level" });
  expect(status).toBe(1);
});

test("compares a folder with a TypeScript entry, and names the entry's line", () => {
  const { run, write } = project({
    ...chartIn("a", "level: 'info'"),
    "chart.ts": chartWith('{ level: "info" }'),
  });
  expect(run(["diff", "a", "chart.ts"], ENV)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^no differences/),
  });
  write({ "chart.ts": chartWith('{ level: "warn" }') });
  expect(run(["diff", "a", "chart.ts"], ENV).stdout).toMatch(/new: chart.ts:7\b.*\n {2}with: the defaults/);
});

test("shows the part of a long line that differs", () => {
  const script = (end) => `run: >\n    ${"a step; ".repeat(40)}${end}`;
  const { stdout } = project({ ...chartIn("a", script("stop")), ...chartIn("b", script("halt")) }).run(
    ["diff", "a", "b"],
    ENV,
  );
  expect(stdout).toMatch(/ {2}- ….{40}stop\n {2}\+ ….{40}halt\n {2}old:/);
});

test.each([
  [["a", "nowhere"], 1, /nowhere/],
  [["a"], 2, /missing required argument 'new'/],
  [["a", "a", "--chart", "web"], 2, /--chart is for a TypeScript entry/],
  [["a", "chart.ts"], 2, /several charts; choose one with --chart: a, b/],
  [["a", "a", "--ignore", " "], 1, /cannot be empty/],
])("refuses %j", (args, code, message) => {
  const { status, stderr } = project({ ...chartIn("a", "a: b"), "chart.ts": SEVERAL }).run(
    ["diff", ...args],
    ENV,
  );
  expect(stderr).toMatch(message);
  expect(status).toBe(code);
});
