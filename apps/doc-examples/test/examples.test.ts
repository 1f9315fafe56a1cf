import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { helms, readExamples, runExample, typecheck } from "@helmgen/test-kit";
import { expect, it } from "vitest";

const folder = join(import.meta.dirname, "..");
const root = join(folder, "../..");

// For the examples that render a chart.
process.env.HELM_BIN = helms()[0].path;

const pages = [
  "README.md",
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
  ...readdirSync(join(root, "packages")).map((name) => `packages/${name}/README.md`),
].filter((page) => page.endsWith(".md") && existsSync(join(root, page)));

const examples = pages.flatMap((page) =>
  readExamples(join(root, page)).map((example) => ({ page, ...example })),
);

it("compiles every example", () => {
  const name = ({ page, title }) => `${page} ${title}.ts`.replaceAll("/", " ");
  const sources = Object.fromEntries(examples.map((example) => [name(example), example.code]));
  expect(examples).not.toHaveLength(0);
  expect(typecheck(folder, sources, { types: ["node"] })).toEqual([]);
});

it.each(examples)("$page: $title", ({ code, output = "" }) => {
  expect(runExample(folder, code).trimEnd()).toBe(output.trimEnd());
});
