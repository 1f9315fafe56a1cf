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
