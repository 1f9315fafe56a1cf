import { readFileSync } from "node:fs";
import { helms, withFolder } from "@helmgen/test-kit";
import { expect } from "vitest";
import { EXAMPLES } from "../src/examples.js";
import { it } from "./browser.js";

it.for([...EXAMPLES.keys()])("%s: builds, renders and has no problems", async (title, { app }) => {
  await app.page.getByLabel("Example").selectOption(title);
  const { name, path } = await app.download();
  for (const helm of helms()) {
    const files = { [name]: readFileSync(path) };
    expect(withFolder(files, (folder) => helm.run(["lint", name], folder))).toContain("0 chart(s) failed");
  }

  // An empty list could mean that the compiler has not answered yet. A list of this one error cannot.
  await app.editor.press("ControlOrMeta+End");
  await app.page.keyboard.insertText('const marker: number = "";');
  await expect
    .poll(app.problems)
    .toEqual([expect.stringContaining("'string' is not assignable to type 'number'")]);
});

it("checks fields against Kubernetes' own types", async ({ app }) => {
  await app.write(EXAMPLES.get("A small chart")["small.ts"].replace("image:", "imag:"));
  await expect.poll(app.problems).toEqual([expect.stringContaining("'imag' does not exist")]);
});

it("runs an edit to a file that the entry imports, and leads to a fault there", async ({ app }) => {
  const file = "demo-team-pack/presets.ts";
  const title = "A shop, with a team's pack";
  await app.page.getByLabel("Example").selectOption(title);
  await app.open(file);
  await app.write(EXAMPLES.get(title)[file].replace("registry.example.com", "images.example.org"));
  await app.output.getByRole("tab", { name: "values.yaml" }).click();
  await expect.poll(app.shown).toContain("registry: images.example.org");

  await app.write('\nthrow new Error("in the pack");');
  await app.open("chart.ts");
  await app.source.getByRole("button", { name: `${file}:2` }).click();
  expect(await app.editor.textContent()).toBe('throw new Error("in the pack");');
});
