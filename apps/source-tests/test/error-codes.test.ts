import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { root, sources } from "./sources.js";

const page = (name) => readFileSync(join(root, "docs", name), "utf8");
const codesIn = (text) => text.match(/(?<=["`])[A-Z][A-Z_]+(?=["`])/g) ?? [];

/** The codes in the first column of the table under a heading. */
function listed(text, heading) {
  const [section] = text.split(`# ${heading}\n`)[1].split(/^#/m);
  return section.match(/^\|[^|]*/gm).flatMap(codesIn);
}

const packages = [...sources.keys()].flatMap(
  (path) => /^(?!test-kit)([^/]+)\/src\/(?:index|main)\.ts$/.exec(path)?.[1] ?? [],
);

it.each(packages)("the docs list the error codes of %s, and no others", (name) => {
  const [, union] = /interface ErrorCodes \{(.*?)\}/s.exec(sources.get(`${name}/src/errors.ts`));
  const warnings = name === "from-values" ? listed(page("from-values.md"), "Warnings") : [];
  const documented = [...listed(page("errors.md"), `@helmgen/${name}`), ...warnings];
  expect([...new Set(documented)].sort()).toEqual(codesIn(union).sort());
});

it("writes no code where the compiler cannot check it", () => {
  const unchecked = [...sources].filter(([, text]) => /new HelmgenError\(\s*"/.test(text));
  expect(unchecked.map(([path]) => path)).toEqual([]);
});
