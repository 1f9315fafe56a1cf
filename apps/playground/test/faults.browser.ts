import { expect } from "vitest";
import { chartWith, it } from "./browser.js";

const GOOD = chartWith('{ state: "good" }');

it("shows each kind of error at its line, and keeps the last good output", async ({ app }) => {
  const notice = app.output.getByRole("status");
  await app.write(GOOD);
  await expect.poll(app.shown).toContain("state: good");

  for (const [source, line, message] of [
    [chartWith("{ a: 1 2 }"), 9, "Unexpected token"],
    [chartWith('JSON.parse("{")'), 9, "SyntaxError"],
    [chartWith("`${values.replicas}`"), 9, "str`"],
    // These two are found after the code has returned, so only their paths lead to a line.
    [chartWith("{\n a: [1,\n NaN] }"), 11, "NaN"],
    [chartWith("{\n a: when(values.replicas, {\n b: defineValues({ x: 1 }).x }) }"), 11, "data.a.b: "],
    [`${GOOD}import "node:fs";`, 13, 'cannot import "node:fs"'],
    [GOOD.replace("1.2.3", "one"), 12, "SemVer"],
  ]) {
    await app.write(source);
    const problem = new RegExp(`^error \\w+\\.ts:${line} .*${message}`);
    await expect.poll(app.problems).toContainEqual(expect.stringMatching(problem));
    expect(await app.shown()).toContain("state: good");
    expect(await notice.isVisible()).toBe(true);
  }

  await app.source.getByRole("button", { name: ":12" }).click();
  expect(await app.source.locator(".cm-focused .cm-activeLine").textContent()).toContain('version: "one"');

  await app.write(GOOD);
  await expect.poll(() => notice.isVisible()).toBe(false);
});

it("survives an endless loop", async ({ app }) => {
  await app.write(GOOD);
  await expect.poll(app.shown).toContain("state: good");

  await app.write(`${GOOD}while (true) {}`);
  await expect.poll(app.problems).toEqual(["error Stopped after 5 seconds. Is there an endless loop?"]);
  expect(await app.shown()).toContain("state: good");

  await app.write(chartWith('{ state: "mended" }'));
  await expect.poll(app.shown).toContain("state: mended");
  expect(await app.problems()).toEqual([]);
  // The compiler and the spare are left.
  await expect.poll(() => app.page.workers().length).toBe(2);
});

it("leaves nothing of one run to the next", async ({ app }) => {
  await app.write('Object.assign(globalThis, { left: 1 }); console.log("left" in globalThis);');
  await expect.poll(app.shown).toBe("true\n");
  await app.write('console.log("left" in globalThis);');
  await expect.poll(app.shown).toBe("false\n");
});

it("shows markup as text", async ({ app }) => {
  const markup = "<img src=x><b>bold</b>";
  await app.write(chartWith(`{ a: "${markup}" }`));
  await expect.poll(app.shown).toContain(markup);
  await app.write(`throw new Error("${markup}");`);
  await expect.poll(app.problems).toEqual([expect.stringContaining(`Error: ${markup}`)]);
  expect(await app.page.locator("img[src=x]").count()).toBe(0);
});
