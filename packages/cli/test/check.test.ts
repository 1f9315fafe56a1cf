import { readFileSync } from "node:fs";
import { join } from "node:path";
import { helms } from "@helmgen/test-kit";
import { describe, expect, test } from "vitest";
import { chartWith, project, SEVERAL } from "./project.js";

const PLANTED = readFileSync(join(import.meta.dirname, "fixtures/planted.ts"), "utf8");
const [FIRST] = helms();
const ENV = { HELM_BIN: FIRST.path };

const SWITCHED = `import { defineChart } from "@helmgen/chart";
import { raw } from "@helmgen/core";
import { define, defineValues, fail, lookup, when } from "@helmgen/template";
const values = defineValues({ "a.b": { mode: "off", keep: 1 }, stop: false, crash: false, garble: false, idle: 1 });
const inner = define("inner", {
  fine: values["a.b"].keep,
  crash: when(values.crash, raw("{{ .Values.no.such }}")),
});
export default defineChart({ name: "web", version: "1.0.0", values, templates: {
  "it.yaml": { apiVersion: "example.com/v1", kind: "Widget", metadata: { name: "web" }, spec: {
    inner: inner(),
    mode: when(values["a.b"].mode, "on", "it's off"),
    stop: when(values.stop, fail("no way")),
    garble: when(values.garble, raw("a: b")),
    old: when(lookup("v1", "Secret", "a", "b"), true),
  } },
} });
`;

const CRD = `kind: CustomResourceDefinition
spec:
  group: example.com
  names: { kind: Widget }
  versions:
    - name: v1
      schema:
        openAPIV3Schema:
          properties:
            spec: { x-kubernetes-preserve-unknown-fields: true, properties: { mode: { enum: ["on"] } } }
`;

describe.each(helms())("Helm $version", (helm) => {
  const env = { HELM_BIN: helm.path };

  test("the chart from init checks clean, with every branch reached that values lead to", () => {
    const { run } = project();
    run(["init", "web"]);
    const { status, stdout } = run(["check", "web/chart.ts", "--json"], env);
    const [{ faults, warnings, branches }] = JSON.parse(stdout);
    expect([status, faults]).toEqual([0, []]);
    expect(warnings.filter(({ code }) => code !== "NOT_CHECKED")).toEqual([]);
    expect(branches.filter((branch) => !["reached", "impossible"].includes(branch.status))).toEqual([]);
    expect(branches.filter((branch) => branch.status === "reached").length).toBeGreaterThan(100);
  });

  test("finds each planted fault that helm lint passes, once and on its line", () => {
    const { run, folder } = project({ "chart.ts": PLANTED });
    run(["build", "--out", "out"]);
    expect(helm.run(["lint", "--strict", "out"], folder)).toContain("0 chart(s) failed");

    const { status, stdout } = run(["check", "--json"], env);
    const [{ faults }] = JSON.parse(stdout);
    const planted = PLANTED.split("\n").flatMap((text, index) => {
      const [, code] = /\/\/ ([A-Z_]+)$/.exec(text) ?? [];
      return code ? `chart.ts:${index + 1} ${code}` : [];
    });
    expect(planted).toHaveLength(19);
    expect(faults.map(({ code, site: { origin } }) => `${origin?.file}:${origin?.line} ${code}`)).toEqual(
      planted,
    );
    expect(status).toBe(1);
    for (const { site } of faults) {
      const lines = readFileSync(join(folder, "out", site.template), "utf8").split("\n");
      expect(lines[site.generated.line - 1].trim()).toBe(site.generated.text);
    }
    expect(faults.find(({ code }) => code === "INVALID_PORT")).toMatchObject({
      site: { generated: { text: "- name: prometheus-metrics" } },
      args: ["--set-json", 'metrics={"enabled":true}'],
    });
  });

  test.each([
    ["crash", "nil pointer", 7, "crash: {{ .Values.no.such }}"],
    ["stop", "no way", 13, '{{- fail "no way" }}'],
    ["garble", "YAML parse error", 14, "garble: a: b"],
  ])("render traces the error that %s causes", (value, message, line, generated) => {
    const { status, stderr } = project({ "chart.ts": SWITCHED }).run(
      ["render", "--set", `${value}=true`],
      env,
    );
    expect(status).toBe(1);
    for (const part of [message, `at chart.ts:${line}\n`, `| ${generated}\n`]) expect(stderr).toContain(part);
  });
});

test("prints each fault with a command that shows it, then warnings and branches", () => {
  const { run } = project({ "chart.ts": SWITCHED, "crds/widget.yaml": CRD, "ci/bad-values.yaml": "stop: 1" });
  const { stdout } = run(["check", "--crd", "crds"], ENV);
  expect(stdout).toContain(`error [INVALID_FIELD] Widget/web spec.mode: "it's off" is not valid`);
  expect(stdout).toContain(`  at chart.ts:12
  12 |     mode: when(values["a.b"].mode, "on", "it's off"),
  in templates/it.yaml:11
  11 | mode: it's off
  see it with: helmgen render --set-json 'a\\.b={"mode":""}'
`);
  expect(run(["render", "--set-json", 'a\\.b={"mode":""}'], ENV).stdout).toContain("mode: it's off");
  expect(stdout).toContain("error [VALUES_REJECTED] ci/bad-values.yaml");
  expect(stdout).toContain("warning [UNUSED_VALUE] no template uses values.idle");
  expect(stdout).toContain(
    "Cannot be steered:\n  chart.ts:15  lookup() is true\n  chart.ts:15  lookup() is false\n",
  );
  expect(stdout).toMatch(
    /\nweb: 4 faults in \d+ renders; 6 of 10 branches reached \(2 cannot be steered\)\n$/,
  );
});

test("checks each of several charts, and hand-written files beside a built one", () => {
  const several = project({ "chart.ts": SEVERAL }).run(["check", "--json"], ENV);
  expect(JSON.parse(several.stdout).map(({ faults }) => faults[0].args)).toEqual([
    ["--chart=a"],
    ["--chart=b"],
  ]);

  const { run, write } = project({ "chart.ts": chartWith("{}") });
  run(["build", "--out", "out"]);
  write({ "out/templates/own.yaml": "apiVersion: v1\nkind: Secret\nmetadata:\n  name: Own\n" });
  expect(run(["check"], ENV).status).toBe(0);
  expect(run(["check", "--out", "out"], ENV).stdout).toMatch(
    /INVALID_NAME.*\n {2}in templates\/own\.yaml:4\n/,
  );
});

test("says what is missing", () => {
  const { run } = project({ "chart.ts": chartWith("{}") });
  expect(run(["check", "-f", "none.yaml"], ENV)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("cannot read none.yaml"),
  });
  expect(run(["check"], { HELM_BIN: "none" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("HELM_NOT_FOUND"),
  });
});

test("validates for the version of Kubernetes that is named", () => {
  const source = chartWith("{}").replace(
    /\{ apiVersion.*\},/,
    '{ apiVersion: "policy/v1beta1", kind: "PodDisruptionBudget", metadata: { name: "web" }, spec: {} },',
  );
  const { run } = project({ "chart.ts": source });
  const reportFor = (version) => run(["check", "--kube-version", version], ENV).stdout;
  expect(reportFor("1.25")).toContain("error [REMOVED_API]");
  expect(reportFor("1.24")).toContain("no faults");
});
