// The reference pages are file snapshots, which `pnpm docs:update` writes.
import { basename, join } from "node:path";
import { stringify } from "@helmgen/core";
import { k8s } from "@helmgen/k8s";
import { defineValues, valuesTree } from "@helmgen/template";
import { expect, it } from "vitest";
import { readSource } from "./reference/declarations.js";
import { code, entry, generatedFrom, index, page, typeList } from "./reference/markdown.js";

const root = join(import.meta.dirname, "../../..");
const functions = readSource(join(root, "packages/template/src")).functionsOf("functions/index.ts");
const kubernetes = readSource(join(root, "packages/k8s/src"));
const presets = kubernetes.functionsOf("presets/index.ts");
const declarations = kubernetes.functionsOf("values/index.ts", "defaults");

it("finds a meaning and a signature for every function, preset and declaration", () => {
  const all = [...functions, ...presets, ...declarations];
  expect(
    all.filter(({ meaning, signatures }) => !meaning || !signatures.length).map(({ name }) => name),
  ).toEqual([]);
  expect(declarations.map(({ name }) => name).sort()).toEqual(Object.keys(k8s.values).sort());
});

it("docs/functions.md lists the functions of fn", async () => {
  const topicOf = ({ file }) => basename(file, ".ts").replace(/^./, (first) => first.toUpperCase());
  const topics = [...new Set(functions.map(topicOf))].sort();
  const within = (topic) => functions.filter((each) => topicOf(each) === topic);
  const text = page(
    "# Functions",
    generatedFrom("packages/template/src/functions"),
    `\`fn\`, from \`@helmgen/template\`, holds Helm's functions. The value that a function works on comes first, so Helm's
\`trunc 63 .Values.name\` is \`fn.trunc(values.name, 63)\`. [Expressions](template.md#functions) says how arguments are
converted, and how to call a function that is not listed here.`,
    [
      "| topic | functions |",
      "| --- | --- |",
      ...topics.map((topic) => `| ${topic} | ${index(within(topic))} |`),
    ].join("\n"),
    `Every parameter takes a constant or an expression. \`Text\` is a string, a number or a boolean, and \`NumberInput\`,
\`ListInput\` and \`MapInput\` are a number, a list and a map. Each may be absent. A \`Pattern\` is a \`RegExp\` or a \`Text\`.
The results, \`Expr\` and \`Ref\`, are [expressions](types.md#the-types).`,
    topics.map((topic) => [`## ${topic}`, within(topic).map((each) => entry("fn", each))]),
    "## Certificate types",
    typeList(
      within("Certificates").flatMap(({ types }) =>
        types.filter(({ name }) => /^Certificate/.test(name.text)),
      ),
    ),
  );
  await expect(text).toMatchFileSnapshot(join(root, "docs/functions.md"));
});

it("docs/presets.md lists the presets", async () => {
  // The table of kinds is long, and says no more than "each built-in kind".
  const types = presets.filter(({ file }) => !file.includes("/resources/")).flatMap(({ types }) => types);
  const text = page(
    "# Presets",
    generatedFrom("packages/k8s/src/presets"),
    `Every function of \`k8s\`, from \`@helmgen/k8s\`. [The guide](k8s.md) shows how they work together, and
[Preset values](preset-values.md) lists the values that configure them. A type such as \`IService\` is Kubernetes' own, from
kubernetes-models. The others are [at the end](#types), or come from [\`@helmgen/template\`](types.md#the-types).`,
    index(presets),
    "## Functions",
    presets.map((each) => entry("k8s", each)),
    "## Types",
    typeList(types),
  );
  await expect(text).toMatchFileSnapshot(join(root, "docs/presets.md"));
});

/** Those that take a default which they cannot do without. */
const REQUIRED = { image: { repository: "nginx" }, cronJob: { schedule: "@daily" } };

/** Those that declare several keys, to spread among others. */
const SPREAD = ["names", "scheduling"];

it("docs/preset-values.md lists the declarations, each with its part of values.yaml", async () => {
  const valuesYaml = (name) => {
    const declared = k8s.values[name](REQUIRED[name]);
    const values = defineValues(SPREAD.includes(name) ? declared : { [name]: declared });
    return code(stringify(valuesTree(values), { template: false, indentLists: true }), "yaml");
  };
  const text = page(
    "# Preset values",
    generatedFrom("packages/k8s/src/values"),
    `Every function of \`k8s.values\`. Each declares the values that configure a [preset](presets.md), and takes the defaults
that your chart wants. Put the result under any key in \`defineValues()\`. Below each function is what it adds to values.yaml.`,
    index(declarations),
    "## Functions",
    declarations.map((each) => [entry("k8s.values", each), valuesYaml(each.name)]),
  );
  await expect(text).toMatchFileSnapshot(join(root, "docs/preset-values.md"));
});
