import { comment, formatPath, HelmgenError, node, raw, walk } from "@helmgen/core";
import { checksum, define, defineValues, fallback, lines, release, str, tpl, when } from "@helmgen/template";
import { helms, thrown } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { defineChart } from "../src/index.js";

const chartOf = (options) => defineChart({ name: "web", version: "1.0.0", ...options });
const values = defineValues({ on: true, text: z.string().optional() });

it("writes only the files that the chart has", () => {
  const chart = chartOf({
    templates: { "a.yaml": {}, "b.yaml": undefined },
    readme: false,
    helmignore: false,
  });
  expect([...chart.files().keys()]).toEqual(["Chart.yaml", "templates/a.yaml"]);
});

it("indents lists, unless the encoder's options say otherwise", () => {
  const text = (encoder) =>
    chartOf({ templates: { "a.yaml": { a: [1] } }, encoder })
      .files()
      .get("templates/a.yaml");
  expect([text(), text({ indent: 4 }), text({ indentLists: false })]).toEqual([
    "a:\n  - 1\n",
    "a:\n    - 1\n",
    "a:\n- 1\n",
  ]);
});

it("lists the values in the README, with their text intact", () => {
  const values = defineValues({
    mode: z.enum(["a|b", "c"]).default("c").describe("Either <one>\nor `<other>`."),
    "a.b": { port: z.union([z.int(), z.string()]).optional() },
    args: ["`x`", { a: 1 }],
  });
  expect(
    chartOf({ values, description: "A web.", readme: "## Use\n" }).files().get("README.md").split("\n"),
  ).toEqual([
    ...["# web", "", "A web.", "", "## Use", "", "## Values", ""],
    "| Key | Type | Default | Description |",
    "| --- | --- | --- | --- |",
    '| `mode` | `"a\\|b"` or `"c"` | `"c"` | Either &lt;one> or `<other>`. |',
    '| `["a.b"].port` | integer or string |  |  |',
    '| `args` | array | `` ["`x`", {"a": 1}] `` |  |',
    "",
  ]);
});

describe("a plugin", () => {
  it("wraps comments everywhere, and transforms only templates", () => {
    const plugin = {
      name: "p",
      wrapComment: (text) => [text.toUpperCase()],
      transform: (root) => root.add("b", 2),
    };
    const tree = { a: node(1, comment("note")) };
    const files = chartOf({
      values: defineValues(tree),
      templates: { "a.yaml": tree },
      crds: { "a.yaml": tree },
      plugins: [plugin],
    }).files();
    expect(["values.yaml", "crds/a.yaml", "templates/a.yaml"].map((path) => files.get(path))).toEqual([
      "# NOTE\na: 1\n",
      "# NOTE\na: 1\n",
      "# NOTE\na: 1\nb: 2\n",
    ]);
  });

  it.each(helms())("may add expressions and named templates, on Helm $version", (helm) => {
    const owner = define("owner", release.name);
    const transform = (root) => (root.kind === "mapping" ? root.add("owner", owner()) : root);
    const templates = { "a.yaml": { a: { b: when(values.on, 1) }, c: [when(values.on, 2)] } };
    const files = chartOf({ values, templates, plugins: [{ name: "owner", transform }] }).files();
    expect(helm.render(files, { values: { on: false } })).toEqual({
      "templates/a.yaml": [{ a: {}, c: [], owner: "release" }],
    });
  });

  it("fails with the template's name and the node's path, in any branch", () => {
    const transform = (root) =>
      walk(root, (_, path) => {
        if (path.at(-1) === "hostPID") throw new HelmgenError("POLICY", "not allowed", { path });
      });
    const templates = { "pod.yaml": { spec: when(values.on, { hostPID: true }) } };
    const chart = chartOf({ values, templates, plugins: [{ name: "team", transform }] });
    expect(() => chart.files()).toThrow(
      'templates["pod.yaml"].spec.hostPID: plugin "team" failed: not allowed',
    );
    expect(() => chartOf({ name: "top", dependencies: [{ chart }] }).files()).toThrow(
      'charts.web.templates["pod.yaml"]',
    );
  });

  it("can be added for one call of files(), subcharts included", () => {
    const templates = { "a.yaml": { a: 1 } };
    const chart = chartOf({ templates, dependencies: [{ chart: chartOf({ name: "db", templates }) }] });
    const files = chart.files({ plugins: (path) => [{ name: "path", transform: () => ({ path }) }] });
    for (const path of ["templates/a.yaml", "charts/db/templates/a.yaml"]) {
      expect(files.get(path)).toBe(`path: ${path}\n`);
      expect(chart.files().get(path)).toBe("a: 1\n");
    }
  });
});

describe("text that looks like an action", () => {
  const warnings = (options) => {
    const found = [];
    chartOf({ values, ...options }).files({ onWarning: ({ path }) => found.push(formatPath(path)) });
    return found;
  };
  const inTemplate = (a, literals) => warnings({ templates: { "a.yaml": { a } }, literals });

  it.each([
    ["a value", "{{ .Values.a }}"],
    ["an include", 'x-{{- include "a" . }}'],
    ["the root", "{{$.Release.Name}}"],
    ["an argument", '{{ default "a" .Chart.Name }}'],
    ["a key", { "{{ .Values.a }}": 1 }],
    ["a branch", when(values.on, ["{{ .Values.a }}"])],
    ["str", str`{{ .Values.a }}-${release.name}`],
    ["a function", fallback(values.text, "{{ .Values.a }}")],
    ["str, after closing braces", str`}} "{{ .Values.a }}-${release.name}`],
    ["a multi-line string", "a\n{{ .Values.a }}\n"],
    ["lines", lines("a = {{ .Values.a }}", release.name)],
    ["a named template", define("a", "{{ .Values.a }}")()],
  ])("is reported in %s, unless it is listed", (_, value) => {
    expect(inTemplate(value, ["{{ .Values.other }}"])).toHaveLength(1);
    expect(inTemplate(value, ["Say {{ .Values.a }}.", /include|Name/])).toEqual([]);
  });

  it("is reported with its place", () => {
    const text = "Visit {{ .Values.host }}.";
    const templates = { "a.yaml": { a: [text], b: define("b", { c: text })() } };
    expect(warnings({ templates, notes: text })).toEqual([
      'templates["a.yaml"].a[0]',
      "notes",
      'definitions["web.b"].c',
    ]);
  });

  it("is not the template of another tool, nor code that runs", () => {
    const others = ["{{ $labels.instance }} {{ .Value }}", "{{ .Labels.Values }}", "{{workflow.name}}"];
    expect(
      inTemplate([
        ...others,
        raw('{{ .Values.a | default "b" }}'),
        tpl("{{ .Release.Name }}"),
        tpl({ a: "{{ .Release.Name }}" }),
      ]),
    ).toEqual([]);
  });

  it.each(helms())("stays text on Helm $version", (helm) => {
    const a = "{{ .Values.a }}";
    const files = chartOf({ templates: { "a.yaml": { a } } }).files();
    expect(helm.render(files)).toEqual({ "templates/a.yaml": [{ a }] });
  });
});

describe("files() refuses", () => {
  const MIB = 2 ** 20;
  const full = new Uint8Array(5 * MIB);
  const db = { name: "db", version: "1" };

  it.each([
    ["FOREIGN_VALUES", 'templates["a.yaml"].a', { templates: { "a.yaml": { a: values.on } } }],
    ["FOREIGN_VALUES", "notes", { values: defineValues({ on: true }), notes: values.on }],
    ["INVALID_CHART", "no value of", { values, dependencies: [{ ...db, condition: "of" }] }],
    ["INVALID_CHART", 'checksum("b.yaml")', { templates: { "a.yaml": { a: checksum("b.yaml") } } }],
    ["INVALID_CHART", "set readme to false", { files: { "README.md": "" } }],
    ["INVALID_PATH", "one file on macOS", { templates: { "a.yaml": {}, "A.yaml": {} } }],
    ["TOO_LARGE", "big has 5242882 bytes", { files: { big: "é".repeat(2.5 * MIB + 1) } }],
    [
      "TOO_LARGE",
      "the chart has",
      { files: Object.fromEntries(Array.from({ length: 20 }, (_, n) => [n, full])) },
    ],
  ])("with %s: %s", (code, message, options) => {
    expect(thrown(() => chartOf(options).files())).toMatchObject({
      code,
      message: expect.stringContaining(message),
    });
  });

  it("an expression in a CRD", () => {
    expect(() => chartOf({ crds: { "a.yaml": { a: release.name } } }).files()).toThrow('crds["a.yaml"].a');
  });

  it.each(helms())("no file that Helm $version loads", (helm) => {
    expect(helm.render(chartOf({ files: { full } }).files())).toEqual({});
  });
});
