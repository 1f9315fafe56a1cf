import { join } from "node:path";
import { helms, readExamples, runExample, typecheck } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { pages, root } from "./pages.js";
import { tsdocModules } from "./tsdoc/examples.js";

const folder = join(import.meta.dirname, "..");

// For the examples that render a chart.
process.env.HELM_BIN = helms()[0].path;

const examplesOf = (page) => readExamples(join(root, page)).map((example) => ({ page, ...example }));
const examples = pages.flatMap(examplesOf);

/** The examples of the last release's docs, without those that today's docs still have unchanged. */
const released = examplesOf("apps/doc-examples/test/released/examples.md").filter(
  (old) => !examples.some(({ code, output }) => code === old.code && output === old.output),
);

// One program for all, since loading the declarations takes most of the time.
it("compiles the examples of the docs, of the last release's docs and of TSDoc", async () => {
  const name = ({ page, title }) => `${page} ${title}.ts`.replaceAll("/", " ");
  const tsdoc = await tsdocModules(root);
  const sources = {
    ...Object.fromEntries([...examples, ...released].map((example) => [name(example), example.code])),
    ...tsdoc,
  };
  for (const found of [examples, released, Object.keys(tsdoc)]) expect(found).not.toHaveLength(0);
  const faults = typecheck(folder, sources, { types: ["node"] });
  const source = ({ file, line }) => sources[file]?.split("\n")[line - 1];
  expect(faults.map((fault) => ({ ...fault, source: source(fault) }))).toEqual([]);
});

it.each(examples)("$page: $title", ({ code, output = "" }) => {
  expect(runExample(folder, code).trimEnd()).toBe(output.trimEnd());
});

/** A release may change the code that it generates, as a template or as TypeScript, and add files to a chart. */
const MAY_CHANGE = /\{\{|^import |^\.helmignore$/m;

it.each(released)("release 1.0.0, $title", ({ code, output = "" }) => {
  const printed = runExample(folder, code).trimEnd();
  if (MAY_CHANGE.test(output)) expect(printed).toMatch(MAY_CHANGE);
  else expect(printed).toBe(output.trimEnd());
});
