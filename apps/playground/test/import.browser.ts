import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { it } from "./browser.js";

const VALUES = "# How many workers.\nworkers: 3\nport: 80\nport: 8080\n";

async function choose(app, buffer) {
  const [chooser] = await Promise.all([
    app.page.waitForEvent("filechooser"),
    app.page.getByRole("button", { name: "Open a file" }).click(),
  ]);
  await chooser.setFiles({ name: "mine.yaml", mimeType: "text/yaml", buffer });
}

it("imports a file, with its warnings", async ({ app }) => {
  await app.open("Import values");
  await choose(app, Buffer.from(VALUES));
  await expect.poll(app.shown).toContain("How many workers.");
  expect(await app.problems()).toEqual([expect.stringMatching(/^warning values\.yaml:[34] .*port/)]);

  await app.open("values.schema.json");
  const { name, path } = await app.download();
  expect(name).toBe("values.schema.json");
  expect(JSON.parse(readFileSync(path, "utf8")).properties.workers.description).toBe("How many workers.");
});

it("gives a module that runs in the other view", async ({ app }) => {
  await app.open("Import values");
  await app.write("# How many workers.\nworkers: 3\n");
  await expect.poll(app.shown).toContain("How many workers.");
  const module = await app.shown();

  await app.open("Write a chart");
  await app.write(module);
  await app.open("values.yaml");
  await expect.poll(app.shown).toBe("# How many workers.\nworkers: 3\n");
});

it("replaces the text with a dropped file", async ({ app }) => {
  await app.open("Import values");
  const dataTransfer = await app.page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["dropped: true"], "values.yaml"));
    return transfer;
  });
  await app.editor.dispatchEvent("drop", { dataTransfer });
  await expect.poll(app.shown).toContain("dropped");
  expect(await app.editor.textContent()).toBe("dropped: true");
});

it("reads UTF-16, and keeps what it has on input that Helm would refuse", async ({ app }) => {
  await app.open("Import values");
  await choose(app, Buffer.from("\ufeffword: süß\n", "utf16le"));
  await expect.poll(app.shown).toContain("süß");

  await choose(app, Buffer.from("word: grüß\n", "latin1"));
  await expect.poll(app.problems).toEqual(["error mine.yaml cannot be read as UTF-8 or UTF-16 text"]);
  expect(await app.editor.textContent()).toBe("word: süß");

  await app.write("a: 1\nb: .inf\n");
  await expect.poll(app.problems).toEqual([expect.stringMatching(/^error values\.yaml:2 /)]);
  expect(await app.shown()).toContain("süß");
});
