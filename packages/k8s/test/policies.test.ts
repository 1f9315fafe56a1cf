import { defineChart } from "@helmgen/chart";
import { block, control, node, raw, splice } from "@helmgen/core";
import { define, defineValues, each, entry, fail, leaf, merge, when } from "@helmgen/template";
import { describe, expect, it } from "vitest";
import { k8s } from "../src/index.js";
import { chartFiles } from "./support.js";

const values = defineValues({
  on: false,
  name: "a",
  names: ["a"],
  open: {},
  objects: k8s.values.extraObjects(),
  closed: { owner: "a" },
  loose: { owner: leaf({ type: ["string", "null"], default: "a" }) },
  sidecars: leaf({
    type: "array",
    items: { type: "object", properties: { name: { type: "string" } }, required: ["name"] },
  }),
});

/** The resources that a policy is shown for a template. */
function seen(tree) {
  const resources = [];
  const pack = k8s.extend({ name: "spy", policies: { spy: (resource) => resources.push(resource) } });
  chartFiles(values, { it: tree }, { plugins: [pack.policies] });
  return resources;
}

const owner = { owner: "a" };
const named = (body, options) => define("labels", body, options)();

describe("a field", () => {
  it.each([
    ["a constant", owner, "always", ["a"]],
    ["an expression", { owner: values.name }, "always", undefined],
    ["another key", { other: "a" }, "never", []],
    ["null", { owner: null }, "never", []],
    ["one branch", { owner: when(values.on, "a") }, "maybe", ["a"]],
    ["both branches", when(values.on, owner, { owner: "b" }), "always", ["a", "b"]],
    ["an else that lacks it", when(values.on, owner, { other: "b" }), "maybe", ["a"]],
    ["an else that fails", { owner: when(values.on, "a", fail("no")) }, "always", ["a"]],
    ["a hand-written block", { owner: node("a", block("if .Values.on")) }, "maybe", ["a"]],
    [
      "a hand-written control",
      control(["if .Values.on", owner], ["else if .Values.name", owner]),
      "maybe",
      ["a"],
    ],
    ["a named template", named(owner), "always", ["a"]],
    ["a named template within another", named(merge({ b: "c" }, define("inner", owner)())), "always", ["a"]],
    ["a branch of a named template", named({ b: "c", owner: when(values.on, "a") }), "maybe", ["a"]],
    ["a template that a parent may replace", named(owner, { overridable: true }), "maybe", undefined],
    ["fixed keys over the installer's", merge(values.open, named(owner)), "always", ["a"]],
    ["an open map", values.open, "maybe", undefined],
    ["a value that the schema requires", values.closed, "always", undefined],
    ["a value that null removes", values.loose, "maybe", undefined],
    ["computed keys", each(values.names, (name) => entry(name, "a")), "maybe", undefined],
    ["a hand-written splice", splice("toYaml .Values.closed"), "maybe", undefined],
    ["hand-written source", raw("{{ toJson .Values.closed }}"), "maybe", undefined],
  ])("in %s", (_, labels, presence, constants) => {
    const field = seen({ kind: "A", labels })[0].get("labels", "owner");
    expect(field).toMatchObject({ always: presence === "always", never: presence === "never", constants });
  });
});

describe("a policy sees", () => {
  const container = (name) => ({ name });
  const pod = (...containers) => ({ spec: { containers } });
  const names = ({ containers }) =>
    containers.map((each) => each.get("name").constants?.[0] ?? each.get("name").always);

  it("each document of each branch, loop and named template", () => {
    const tree = [
      when(values.on, { kind: "A" }, [{ kind: "B" }, { kind: "C" }]),
      each(values.names, () => ({ kind: "D" })),
      define("whole", { kind: "E" })(),
      k8s.extraObjects(values.objects),
    ];
    expect(seen(tree).map((resource) => resource.get("kind").constants?.[0])).toEqual([
      "A",
      "B",
      "C",
      "D",
      "E",
      undefined,
    ]);
  });

  it("each container, however it gets into the list", () => {
    const spec = {
      initContainers: when(values.on, [container("init")]),
      containers: [
        when(values.on, container("a"), container("b")),
        ...when(values.on, [container("c")]),
        each(values.names, () => container("d")),
        define("one", container("e"))(),
        ...define("many", [container("f")])(),
        ...values.sidecars,
        values.open,
      ],
    };
    expect(names(seen({ kind: "Pod", spec })[0])).toEqual([
      "init",
      "a",
      "b",
      "c",
      "d",
      "e",
      "f",
      true,
      false,
    ]);
  });

  it("the pods of each kind of workload, even where Helm chooses the kind", () => {
    const spec = { template: pod(container("a")) };
    const resources = seen([
      { kind: "CronJob", spec: { jobTemplate: { spec } } },
      { kind: when(values.on, "Deployment", "StatefulSet"), spec },
      { kind: values.name, spec },
      { kind: "Service", spec },
    ]);
    expect(resources.map(names)).toEqual([["a"], ["a"], ["a"], []]);
  });
});

it("fails the build with each pack, rule and path, and changes nothing that passes", () => {
  const needs = (key) => (resource, report) => {
    if (!resource.get("metadata", key).always) report(resource.get("metadata", key), "is needed");
  };
  const base = k8s.extend({ name: "base", policies: { named: needs("name") } });
  const team = base.extend({ name: "team", policies: { placed: needs("namespace") } });
  const build = (pack, metadata) => chartFiles(values, { it: { metadata } }, { plugins: [pack.policies] });
  expect(() => build(team, {})).toThrow(
    /it.yaml"\].metadata.name: .*is needed \(rule "named" of pack "base"\)\n {2}also metadata.namespace: .*"placed" of pack "team"/,
  );
  expect(build(base, { name: values.name })).toEqual(
    chartFiles(values, { it: { metadata: { name: values.name } } }),
  );
});

it("says what its policies could not see, in an error and as warnings", () => {
  const limited = ({ containers }, report) => {
    for (const limits of containers.map((each) => each.get("limits")))
      if (limits.never) report(limits, "is needed");
  };
  const owned = (resource, report) => {
    const label = resource.get("labels", "owner");
    if (resource.get("kind").constants && !label.always) report(label, "is needed");
  };
  const warnings = [];
  const build = (policies, templates) =>
    defineChart({
      name: "a",
      version: "1.0.0",
      values,
      templates,
      plugins: [k8s.extend({ name: "team", policies }).policies],
    }).files({
      onWarning: ({ code, message }) => warnings.push(`${code} ${message}`),
    });

  expect(() => build({ owned }, { "a.yaml": { kind: "A", labels: values.open } })).toThrow(
    /cannot see this field/,
  );
  expect(() => build({ owned }, { "a.yaml": { kind: "A", labels: {} } })).toThrow(/of pack "team"\)$/);
  const templates = {
    "extra.yaml": k8s.extraObjects(values.objects),
    "plain.yaml": k8s.extraObjects(values.objects, { tpl: false }),
    "pod.yaml": { kind: "Pod", spec: { containers: [{ name: "a", limits: 1 }, ...values.sidecars] } },
    "seen.yaml": { kind: "Pod", spec: { containers: [{ name: values.name, limits: values.open }] } },
  };
  build({}, templates);
  build({ limited }, templates);
  expect(warnings).toEqual([
    expect.stringMatching(/^POLICY_UNCHECKED .*extra.yaml.*pack "team" cannot see all of a resource/),
    expect.stringMatching(/^POLICY_UNCHECKED .*plain.yaml.*cannot see all of a resource/),
    expect.stringMatching(/^POLICY_UNCHECKED .*pod.yaml.*containers\[1\].*cannot see all of a container/),
  ]);
});
