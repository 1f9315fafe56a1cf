import { join } from "node:path";
import * as core from "@helmgen/core";
import * as template from "@helmgen/template";
import { AWKWARD_STRINGS, helms, typecheck } from "@helmgen/test-kit";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import * as api from "../src/index.js";
import { commentsIn, dataOf, STYLES, write } from "./support.js";

const { fromValues, toSchema, toTypeScript } = api;
const PACKAGES = { "@helmgen/core": core, "@helmgen/template": template, "@helmgen/from-values": api };

function load(source) {
  const exports = {};
  const code = ts.transpile(source, {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    removeComments: true,
  });
  new Function("exports", "require", code)(exports, (name) => PACKAGES[name]);
  return exports.values;
}

const TEXTS = [
  ...AWKWARD_STRINGS,
  "*/ throw 1 /*",
  "a\n`${b}`\\n\\",
  "'\"\"\\'",
  "@ts-expect-error",
  "x\n@ts-ignore",
  "__proto__",
  "Open",
];
const awkward = fromValues(
  write(new Map(TEXTS.map((text) => [text, core.node(new Map([[text, [text]]]), core.comment(text))]))),
);
const SAMPLE = `# -- Number of pods.
replicas: 1
image:
  # The tag
  tag: "1.0"
  policy: Always # @schema enum: [Always, Never]
# -- (int)
nodePort:
anything:
args: [-v]
labels: {}
`;
/** Comments whose owner decides the schema, and keys that JavaScript reorders. */
const OWNERS = `# Describes nothing
---
first: 1
# Describes nothing either

second: ""
  # - an example of a list
## @param group.far [string] Described from afar

group:
  near: []
    # key: an example of a map
  far:
  # last: commented out

inner:
  # key: an example before the value
  []
ports:
  # A number
  "80": a
  "443": b
  # Another number
  "8080": c
  # By name
  http: 1
`;
const PATTERNS = [
  "(a{40}){40}",
  "\\p{Script=Greek}|a",
  "\\p{Letter}",
  "(?<n>a)",
  "[\\b]|a",
  "a|\\0",
  "\\cA|a",
];
const TREES = {
  owners: fromValues(OWNERS),
  patterns: fromValues(PATTERNS.map((pattern, n) => `k${n}: a # @schema pattern:${pattern}\n`).join("")),
  styles: fromValues(STYLES),
  awkward,
  sample: fromValues(SAMPLE),
  empty: fromValues("# Nothing\n"),
};

describe.each(Object.entries(TREES))("the module of %s", (_, tree) => {
  const values = load(toTypeScript(tree));
  const text = write(template.valuesTree(values));

  it.each(helms())("gives Helm $version the same data", (helm) => {
    expect(helm.read([text])).toEqual([dataOf(tree)]);
  });

  it("keeps the open schema, as the tree itself does", () => {
    const schema = JSON.stringify(template.valuesSchema(values), (key, value) =>
      key === "additionalProperties" && value === true ? undefined : value,
    );
    expect(JSON.parse(schema)).toEqual(template.valuesSchema(template.defineValues(tree)));
    expect(JSON.parse(schema).properties).toMatchObject(toSchema(tree).properties);
  });
});

it.each([STYLES, SAMPLE, OWNERS, "# Nothing\n"])("gives the comments back, in order: %#", (text) => {
  const values = load(toTypeScript(fromValues(text)));
  expect(commentsIn(write(template.valuesTree(values)))).toEqual(commentsIn(text));
});

it("writes a line for each key, with its comment above it", () => {
  const text = `# -- Number of pods.
replicas: 1 # or more

image:
  ## The tag, or \`latest\`.
  ## It may be a digest.
  tag: "1.0"
labels: {}
  # app: web
`;
  const source = toTypeScript(fromValues(text));
  expect(source).toContain(`const defaults = {
  ...yaml\`# -- Number of pods.\`,
  replicas: 1, ...yaml.trailing\`# or more\`,
  ...yaml\`\`,
  image: {
    ...yaml\`## The tag, or \\\`latest\\\`.
            ## It may be a digest.\`,
    tag: "1.0",
  },
  labels: {},
  ...yaml\`  # app: web\`,
} as const;`);
  expect(write(template.valuesTree(load(source)))).toBe(text);
});

it("still runs a module in the form that version 1.0 wrote", () => {
  const values = load(`import { node } from "@helmgen/core";
import { verbatim } from "@helmgen/from-values";
import { defineValues, group, leaf } from "@helmgen/template";

export const values = defineValues(
  group(
    {
      /** The image */
      image: group(
        {
          /** The tag. */
          tag: leaf<string>(
            { description: "The tag.", type: ["string", "number", "null"], default: "new" },
            verbatim({ above: ["# The tag."], trailing: "# or a digest" }),
          ),
        },
        { description: "The image", type: ["object", "null"], additionalProperties: true },
        verbatim({ above: ["## The image"], below: ["  # pull: true"] }),
      ),
      args: leaf<string[]>({
        type: ["array", "null"],
        default: [node("-v", verbatim({ above: ["# First"] }))],
      }),
    },
    { additionalProperties: true },
  ),
);`);
  const text =
    "## The image\nimage:\n  # The tag.\n  tag: new # or a digest\n  # pull: true\nargs:\n# First\n- -v\n";
  expect(write(template.valuesTree(values))).toBe(text);
  expect(template.valuesSchema(values)).toEqual(template.valuesSchema(load(toTypeScript(fromValues(text)))));
});

describe.each(helms())("Helm $version", (helm) => {
  it.each([
    ["module", load(toTypeScript(TREES.sample))],
    ["tree", template.defineValues(TREES.sample)],
  ])("renders references from a %s whose parent was removed", (_, values) => {
    const files = {
      "values.yaml": write(template.valuesTree(values)),
      "values.schema.json": JSON.stringify(template.valuesSchema(values)),
      "templates/a.yaml": core.stringify({ tag: values.image.tag, replicas: values.replicas }),
    };
    const render = (given) => helm.render(files, { values: given })["templates/a.yaml"];
    expect(render({ unknown: 1 })).toEqual([{ tag: "1.0", replicas: 1 }]);
    expect(render({ image: null })).toEqual([{ replicas: 1 }]);
  });
});

const USE = `import type { Templated } from "@helmgen/template";
const fields: Templated<{ n: number; s: string; p: "Always" | "Never"; port?: number | string; a: string[]; l: { app?: string }; x: boolean }> = {
  n: values.replicas, s: values.image.tag, p: values.image.policy, port: values.nodePort, a: values.args, l: values.labels, x: values.anything,
};
// @ts-expect-error
const wrong: Templated<number> = values.image.tag;
// @ts-expect-error
values.image.tga;
`;
const FORMS = {
  "module.ts": toTypeScript(TREES.sample) + USE,
  "types.ts": `${toTypeScript(TREES.sample, { typesOnly: true })}
import { defineValues } from "@helmgen/template";
import { fromValues } from "@helmgen/from-values";
const values = defineValues<Values>(fromValues(""));
${USE}`,
};

it("passes strict tsc in both forms, with the types of the defaults", () => {
  const modules = Object.entries(TREES).flatMap(([name, tree]) => [
    [`${name}.values.ts`, toTypeScript(tree)],
    [`${name}.types.ts`, toTypeScript(tree, { typesOnly: true })],
  ]);
  expect(typecheck(import.meta.dirname, { ...FORMS, ...Object.fromEntries(modules) })).toEqual([]);
});

it("fits fields of a few words, and any scalar field where the default is blank", () => {
  const tree = fromValues(`pullPolicy: Always
accessModes: [ReadWriteOnce]
publicPort: ""
# -- (string)
region: ""
title: Shop
`);
  const use = `import type { Templated } from "@helmgen/template";
const fields: Templated<{ policy: "Always" | "Never"; modes: ("ReadWriteOnce" | "ReadOnlyMany")[]; port: number }> = {
  policy: values.pullPolicy, modes: values.accessModes, port: values.publicPort,
};
// @ts-expect-error
const title: Templated<"Always" | "Never"> = values.title;
// @ts-expect-error
const region: Templated<number> = values.region;
`;
  expect(typecheck(import.meta.dirname, { "words.ts": toTypeScript(tree) + use })).toEqual([]);
});

it.each(Object.entries(FORMS))("shows descriptions on hover in %s", (name, source) => {
  const path = join(import.meta.dirname, name);
  const readFile = (file) => (file === path ? source : ts.sys.readFile(file));
  const service = ts.createLanguageService({
    getScriptFileNames: () => [path],
    getScriptVersion: () => "1",
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(readFile(file) ?? ""),
    getCurrentDirectory: () => import.meta.dirname,
    getCompilationSettings: () => ({
      strict: true,
      types: [],
      lib: ["lib.es2023.d.ts"],
      module: ts.ModuleKind.Preserve,
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    realpath: ts.sys.realpath,
    readFile,
  });
  const hover = (text) =>
    ts.displayPartsToString(
      service.getQuickInfoAtPosition(path, source.indexOf(text) + text.length - 1)?.documentation,
    );
  expect([hover("values.replicas"), hover("values.image.tag")]).toEqual(["Number of pods.", "The tag"]);
});
