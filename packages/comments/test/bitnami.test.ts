import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runReadmeGenerator } from "@bitnami/readme-generator-for-helm";
import { comment, mapping, stringify } from "@helmgen/core";
import { Random, withFolder } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { annotations, balanced } from "../src/index.js";
import { word } from "./support.js";

const random = new Random(5);
const sentence = () => random.many(20, 40, () => word(random)).join(" ");
const section = { title: sentence(), description: sentence() };
const descriptions = Object.fromEntries(random.many(30, 30, (index) => [`app.key${index}`, sentence()]));
const extra = sentence();

const app = mapping();
for (const [path, description] of Object.entries(descriptions)) {
  app.add(
    path.slice(4),
    1,
    comment(`@param ${path} ${description}\n${sentence()} @param decoy ${sentence()}`),
  );
}
const heading = `@section ${section.title}\n@descriptionStart\n${section.description}\n@descriptionEnd`;
const values = mapping()
  .add("app", app, comment(`${heading}\n@extra app.more ${extra}`))
  .add("hidden", { a: 1 }, comment(`@skip hidden ${sentence()}`));

function readme(plugin) {
  const yaml = stringify(values, { template: false, wrap: 60, plugins: [plugin] });
  return withFolder({ "values.yaml": yaml, "README.md": "## Parameters\n" }, (folder) => {
    runReadmeGenerator({ values: join(folder, "values.yaml"), readme: join(folder, "README.md") });
    return readFileSync(join(folder, "README.md"), "utf8");
  });
}

it.each([annotations(), annotations(balanced())])(
  "Bitnami's generator reads all that $name writes",
  (plugin) => {
    const text = readme(plugin);
    const rows = Array.from(text.matchAll(/^\| `(.+?)` +\| (.+?) +\|/gm), (row) => row.slice(1));
    expect(Object.fromEntries(rows)).toEqual({ ...descriptions, "app.more": extra });
    expect(text).toContain(`### ${section.title}\n\n${section.description}\n`);
  },
);

it("refuses the same values under another strategy", () => {
  expect(() => readme(balanced())).toThrow(/metadata/i);
});
