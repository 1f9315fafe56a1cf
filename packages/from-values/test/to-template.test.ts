import { stringify } from "@helmgen/core";
import { defineValues } from "@helmgen/template";
import { Compiler } from "@helmgen/template/compiler";
import { AWKWARD_STRINGS, helms, thrown } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { fromValues, toTemplate } from "../src/index.js";
import { commentsIn, dataOf, STYLES, write } from "./support.js";

const TEXT = `config:
  # Runs {{ nothing }}
  name: web # after
  size: 10000000
  unset:
  my-db:
    a.b: "1.10"
    YAML: true
    length: 0.5
  hosts: [a]
  extra: {}
`;

describe.each(helms())("Helm $version", (helm) => {
  const render = (tree, names, values) => {
    const files = {
      "values.yaml": write(tree),
      "templates/a.yaml": stringify({ it: toTemplate(tree, ...names) }),
    };
    return helm.render(files, { values })["templates/a.yaml"][0].it;
  };
  const tree = fromValues(TEXT);

  it.each([
    ["every style", fromValues(STYLES)],
    [
      "awkward keys",
      fromValues(Object.fromEntries(AWKWARD_STRINGS.map((key, index) => [key, { [key]: index }]))),
    ],
    ["no values", fromValues("")],
  ])("renders the defaults of %s", (_, whole) => {
    expect(render(whole, [])).toEqual(dataOf(whole));
  });

  it("renders a subtree and a single leaf", () => {
    expect(render(tree, ["config"])).toEqual(dataOf(tree).config);
    expect(render(tree, ["config", "size"])).toBe(10000000);
  });

  it("stands in a chart, given that chart's values", () => {
    const values = defineValues(tree);
    const document = new Compiler({ prefix: "web", values }).document({ it: toTemplate(values, "config") });
    const files = { "values.yaml": write(tree), "templates/a.yaml": stringify(document) };
    expect(files["templates/a.yaml"]).toContain("# after");
    expect(helm.render(files)["templates/a.yaml"]).toEqual([{ it: dataOf(tree).config }]);
  });

  it("renders what the installer gives", () => {
    const config = {
      name: 'a: "b"\n# c',
      size: "1Gi",
      unset: { a: [1] },
      hosts: [{ b: "no" }],
      extra: { c: 1 },
    };
    expect(render(tree, ["config"], { config })).toEqual({ ...dataOf(tree).config, ...config });
  });

  it("renders null below a parent that was removed", () => {
    const rendered = render(tree, ["config", "my-db"], { config: null });
    expect(rendered).toEqual({ "a.b": null, YAML: null, length: null });
  });
});

it("gives each leaf a line, with its comments", () => {
  expect(stringify(toTemplate(fromValues("# Pods\nreplicas: 1 # or more\n")))).toBe(
    "# Pods\nreplicas: {{ .Values.replicas | toJson }} # or more\n",
  );
  const text = "# a\n\n## b\nc: # d\n  # e\n  f: {} # g\n    # h\n  # i\n";
  expect(commentsIn(stringify(toTemplate(fromValues(text)))).sort()).toEqual(commentsIn(text).sort());
});

it("refuses a key that the values do not have", () => {
  expect(thrown(() => toTemplate(fromValues(TEXT), "config", "nope"))).toMatchObject({
    code: "UNKNOWN_KEY",
    path: ["config", "nope"],
  });
});
