import { readFileSync } from "node:fs";
import { join } from "node:path";
import { define, external, override, str } from "@helmgen/template";
import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { scratch } from "./folders.js";
import { build, chart, printed, printing } from "./support.js";

const holding = (name, charts, options) =>
  chart(name, { dependencies: charts.map((each) => ({ chart: each })), ...options });
const calling = (name) => printing(external(name, "string")());

/** The text of `outer` is the same in every version, and only what it calls differs. */
function store(engine) {
  const inner = define("engine", engine, { overridable: true });
  return chart("store", { templates: printing(define("outer", str`on ${inner()}`)()) });
}
const library = (text) => chart("kit", { type: "library", definitions: [define("mark", text)] });
const written = (name, helpers, call) => ({
  "Chart.yaml": `apiVersion: v2\nname: ${name}\nversion: 1.0.0\n`,
  "templates/_helpers.tpl": helpers,
  "templates/out.yaml": `kind: Out\nout: {{ ${call} }}\n`,
});
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [folder + path, content]));
const defining = (name, body) => `{{- define "${name}" -}}\n${body}\n{{- end }}\n`;
const replacing = (name, body, file = "_replace.tpl") => ({ templates: { [file]: override(name, body) } });

const CASES = {
  "two versions of a subchart": [
    holding("top", [
      holding("x", [store("ash")]),
      holding("y", [store("elm")]),
      holding("z", [store("ash")]),
    ]),
    { "x/store": "on ash", "y/store": "on elm", "z/store": "on ash" },
  ],
  "two versions of a library, at different depths": [
    holding("top", [library("new"), holding("x", [library("old")], { templates: calling("kit.mark") })], {
      templates: calling("kit.mark"),
    }),
    { "": "new", x: "old" },
  ],
  "a chart with the name of its subchart": [
    holding("store", [store("elm")], { templates: printing(define("engine", "own")()) }),
    { "": "own", store: "on elm" },
  ],
  "an override from the top, which reaches both versions": [
    holding(
      "top",
      [holding("x", [store("ash")]), holding("y", [store("elm")])],
      replacing("store.engine", "oak"),
    ),
    { "x/store": "on oak", "y/store": "on oak" },
  ],
  "an override in one branch, which leaves the other alone": [
    holding("top", [
      holding("x", [store("ash")]),
      holding("y", [store("ash")], replacing("store.engine", "oak")),
    ]),
    { "x/store": "on ash", "y/store": "on oak" },
  ],
  "an override in a folder so deep that Helm would pass it over": [
    holding("top", [store("ash")], replacing("store.engine", "oak", "a/b/c/_replace.tpl")),
    { store: "on oak" },
  ],
  "hand-written charts among the files, with every form of call": [
    chart("top", {
      files: {
        ...under("charts/p/", written("p", defining("name", "pp"), 'include "name" .')),
        ...under("charts/q/", written("q", defining("name", "qq"), "template `name`")),
        ...under("charts/r/", written("r", Buffer.from(defining("name", "é")), '(include "name" .) | upper')),
      },
    }),
    { p: "pp", q: "qq", r: "É" },
  ],
  "a hand-written block that only one parent replaces": [
    holding(
      "top",
      ["x", "y"].map((name) =>
        chart(name, {
          ...(name === "x" && replacing("slot", "given")),
          files: under("charts/p/", written("p", "", 'block "slot" . }}preset{{ end')),
        }),
      ),
    ),
    { "x/p": "given", "y/p": "preset" },
  ],
  "hand-written templates that call themselves": [
    chart("top", {
      files: Object.assign(
        {},
        ...["p", "q"].map((name) => {
          const loop = defining(
            "loop",
            '{{ if . }}{{ include "end" . }}{{ include "loop" (rest .) }}{{ end }}',
          );
          return under(
            `charts/${name}/`,
            written(name, loop + defining("end", name), 'include "loop" (list 1 2)'),
          );
        }),
      ),
    }),
    { p: "pp", q: "qq" },
  ],
};

describe.each(helms())("Helm $version", (helm) => {
  it.each(Object.entries(CASES))("renders %s", (_, [defined, expected]) => {
    const { files, warnings } = build(defined);
    expect(warnings).toEqual([]);
    expect(printed(helm, files)).toEqual(expected);
  });

  function packaged(files) {
    const folder = scratch(under("p/", files));
    helm.run(["package", "p"], folder);
    return readFileSync(join(folder, "p-1.0.0.tgz"));
  }

  it("lets a packaged chart keep the name, and warns where two differ", () => {
    const { "templates/_helpers.tpl": helpers, ...rest } = written(
      "p",
      defining("kit.mark", "packed"),
      'include "kit.mark" .',
    );
    const archive = packaged({ ...rest, [`templates/${"long".repeat(24)}/_helpers.tpl`]: helpers });
    const files = { "charts/p-1.0.0.tgz": archive };
    const mixed = build(holding("top", [library("ours")], { files, templates: {} }));
    expect([printed(helm, mixed.files), mixed.warnings]).toEqual([{ p: "packed" }, []]);

    const other = packaged(written("p", defining("kit.mark", "other"), 'include "kit.mark" .'));
    const both = holding("top", [
      chart("x", { files }),
      chart("y", { files: { "charts/p-1.0.0.tgz": other } }),
    ]);
    expect(build(both).warnings).toEqual([
      expect.stringMatching(/^DEFINED_TWICE .*charts\/x.*charts\/y.*"kit.mark"/),
    ]);
  });
});

it("changes nothing where the templates are alike, or nothing calls them", () => {
  for (const [first, second] of [
    [store("ash"), store("ash")],
    [library("old"), library("new")],
  ]) {
    const { files, warnings } = build(holding("top", [holding("x", [first]), holding("y", [second])]));
    const alone = second.files().get("templates/_helmgen.tpl");
    expect([files.get(`charts/y/charts/${second.name}/templates/_helmgen.tpl`), warnings]).toEqual([
      alone,
      [],
    ]);
  }
});

it.each(
  Object.entries({
    "two are equally near": holding("top", [holding("x", [library("old")]), holding("y", [library("new")])], {
      templates: calling("kit.mark"),
    }),
    "one chart has both": chart("top", {
      templates: printing(define("name", "ours")()),
      files: { "templates/_a.tpl": defining("top.name", "theirs") },
    }),
    "a parent replaces a template by chance": chart("top", {
      templates: calling("name"),
      files: {
        "templates/_a.tpl": defining("name", "top"),
        ...under("charts/p/", written("p", defining("name", "pp"), 'include "name" .')),
      },
    }),
    "the name is computed": chart("top", {
      files: {
        ...under("charts/p/", written("p", defining("name", "pp"), 'include "name" .')),
        ...under("charts/q/", written("q", defining("name", "qq"), 'include (print "na" "me") .')),
      },
    }),
  }),
)("warns where %s", (_, defined) => {
  expect(build(defined).warnings).toEqual([
    expect.stringMatching(/^DEFINED_TWICE .* define "[\w.]+" differently/),
  ]);
});
