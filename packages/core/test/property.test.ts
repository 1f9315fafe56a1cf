import { isDeepStrictEqual } from "node:util";
import { helms, Random } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { documents, stringify } from "../src/index.js";
import { RandomTrees, VALUES } from "./random-tree.js";

const SEED = Number(process.env.SEED ?? 1);

function makeCases(count, template) {
  const trees = new RandomTrees(new Random(SEED));
  const cases = Array.from({ length: count }, () => {
    const { tree, options, data } = trees.file(template);
    return { text: stringify(tree, options), data };
  });
  return { cases, helpers: stringify(documents(...trees.definitions)) };
}

/** Fails with the shortest case that Helm read as something else. */
function expectSame(cases, results) {
  const wrong = cases
    .map((each, index) => ({ ...each, result: results[index] }))
    .filter(({ data, result }) => !isDeepStrictEqual(data, result))
    .sort((a, b) => a.text.length - b.text.length);
  expect(wrong[0]?.result, wrong[0]?.text).toEqual(wrong[0]?.data);
  expect(wrong).toHaveLength(0);
}

const templates = makeCases(2000, true);
const plain = makeCases(1000, false);

describe.each(helms())("Helm $version", (helm) => {
  it("renders 2,000 random trees as the data that they mean", () => {
    const files = Object.fromEntries(
      templates.cases.map(({ text }, index) => [`templates/${index}.yaml`, text]),
    );
    const rendered = helm.render(
      { ...files, "templates/_helpers.tpl": templates.helpers },
      { values: VALUES },
    );
    expectSame(
      templates.cases,
      Object.keys(files).map((path) => rendered[path] ?? []),
    );
  });

  it("reads 1,000 random plain files as the data that they mean", () => {
    expectSame(
      plain.cases,
      helm.read(plain.cases.map(({ text }) => text)).map((data) => [data]),
    );
  });
});
