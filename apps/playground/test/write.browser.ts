import { expect } from "vitest";
import { chartWith, it } from "./browser.js";

it("follows the source as it is edited", async ({ app }) => {
  await app.write(chartWith('{ level: values["log-level"] }'));
  await expect.poll(app.shown).toContain('level: {{ index .Values "log-level" | quote }}');

  await app.open("values.yaml");
  await app.write(chartWith("{}").replace("replicas: 2", "replicas: 7"));
  await expect.poll(app.shown).toBe("replicas: 7\nlog-level: info\n");
});

it("underlines a misspelt value", async ({ app }) => {
  await app.write(chartWith("{ count: values.replcas }"));
  await expect
    .poll(app.problems)
    .toContainEqual(expect.stringMatching(/^error \w+\.ts:9 .*Did you mean 'replicas'\?/));
  expect(await app.underlined()).toContain("replcas");

  await app.write(chartWith("{ count: values.replicas }"));
  await expect.poll(app.problems).toEqual([]);
  expect(await app.underlined()).toEqual([]);
});

it("completes the chart's values", async ({ app }) => {
  const options = app.source.getByRole("listbox", { name: "Completions" }).getByRole("option");
  await app.write(chartWith("{}"));
  await app.page.keyboard.type("values.");
  await expect.poll(() => options.allTextContents()).toEqual(["log-level", "replicas"]);
  await options.first().click();
  expect(await app.source.locator(".cm-line").last().textContent()).toBe('values["log-level"]');
});

it("describes a name on hover", async ({ app }) => {
  await app.write("/** How many pods. */\nfunction replicas() { return 2; }\nreplicas();");
  await app.editor.getByText("replicas", { exact: true }).last().hover();
  const parts = app.source.locator(".description > *");
  await expect.poll(() => parts.allTextContents()).toEqual(["How many pods.", "function replicas(): number"]);
});

it("lays the controls over the chart's own options", async ({ app }) => {
  const text = "Set this to the name of an existing PersistentVolumeClaim.";
  const data = `{ a: "1", b: node("2", comment("${text}")) }`;
  const tail = async () => (await app.shown()).split("data:\n")[1];
  await app.write(
    `import { comment, node } from "@helmgen/core";${chartWith(data, "encoder: { indent: 3 }")}`,
  );
  await expect.poll(tail).toBe(`   a: "1"\n   # ${text}\n   b: "2"\n`);

  await app.page.getByLabel("Indent").fill("2");
  await app.page.getByLabel("Wrap").fill("30");
  await expect.poll(tail).toContain("\n  # Set this to the name of an\n  # existing\n");
  await app.page.getByLabel("Comments").selectOption("balanced");
  await expect.poll(tail).toContain("\n  # Set this to the\n  # name of an existing\n");
  await app.page.getByLabel("Empty lines").selectOption("on");
  await expect.poll(tail).toContain('  a: "1"\n\n  # Set');

  await app.page.getByLabel("Wrap").fill("0");
  await expect.poll(app.problems).toEqual([expect.stringContaining("wrap must be 1 or more, got 0")]);
});

it("keeps an example's edits while another is open", async ({ app }) => {
  const menu = app.page.getByLabel("Example");
  await app.write('console.log("my draft");');
  await menu.selectOption({ index: 1 });
  expect(await app.editor.textContent()).not.toContain("my draft");
  await menu.selectOption({ index: 0 });
  await expect.poll(app.shown).toBe("my draft\n");
});
