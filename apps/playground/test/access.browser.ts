import { expect } from "vitest";
import { chartWith, it } from "./browser.js";

it("reaches every control by keyboard, through both editors", async ({ app }) => {
  const { page } = app;
  const focused = () =>
    page.evaluate(() => {
      const { ariaLabel, id, name, textContent } = document.activeElement;
      return ariaLabel || id || name || textContent;
    });
  await app.write(chartWith("{}"));
  await expect.poll(app.shown).toContain("ConfigMap");
  await page.getByRole("tab", { name: "Write a chart" }).focus();

  const file = expect.stringMatching(/\.ts$/);
  const stops = ["example", file, file, "indent", "wrap", "emptyLines", "strategy"];
  for (const stop of [...stops, "templates/config.yaml", "templates/config.yaml", "Download .tgz"]) {
    await page.keyboard.press("Tab");
    expect(await focused()).toEqual(stop);
  }

  for (const key of ["Shift+Tab", "Shift+Tab", "ArrowRight"]) await page.keyboard.press(key);
  expect(await focused()).toBe("values.yaml");
  expect(await app.shown()).toContain("replicas: 2");
});

it("fits a narrow window in both views", async ({ app }) => {
  await app.page.setViewportSize({ width: 360, height: 700 });
  for (const view of ["Write a chart", "Import values", "Import a template"]) {
    await app.open(view);
    await expect.poll(app.shown).not.toBe("");
    expect(await app.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect((await app.output.boundingBox()).width).toBe(360);
  }
});

it("follows the system's colour scheme", async ({ app }) => {
  const lightness = (property) =>
    app.source
      .locator(".cm-editor")
      .evaluate((editor, name) => getComputedStyle(editor)[name].match(/\d+/)[0], property)
      .then(Number);
  expect(await lightness("backgroundColor")).toBeGreaterThan(await lightness("color"));
  await app.page.emulateMedia({ colorScheme: "dark" });
  expect(await lightness("backgroundColor")).toBeLessThan(await lightness("color"));
});
