import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { preview } from "vite";
import { expect, test } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    NAMES.map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM_BIN ?? onPath.find((path) => existsSync(path));
  if (!found)
    throw new Error(`None of ${NAMES.join(", ")} is on the PATH. Install one, or set CHROMIUM_BIN.`);
  return found;
}

/** What a user does and sees in whichever view is open. */
function drive(page) {
  const source = page.getByRole("region", { name: "Source" });
  const output = page.getByRole("region", { name: "Output" });
  const editor = source.getByRole("textbox");
  return {
    page,
    source,
    output,
    editor,
    async write(text) {
      await editor.press("ControlOrMeta+a");
      await page.keyboard.insertText(text);
    },
    open: (name) => page.getByRole("tab", { name, exact: true }).click(),
    shown: async () => (await output.locator(".cm-line").allTextContents()).join("\n"),
    problems: () => source.getByRole("listitem").allTextContents(),
    underlined: () => source.locator(".cm-lintRange").allTextContents(),
    async download() {
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        output.getByRole("button", { name: "Download" }).click(),
      ]);
      return { name: download.suggestedFilename(), path: await download.path() };
    },
  };
}

/** A test on a fresh copy of the built page. It fails on any error of the page, and any request to another host. */
export const it = test.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const root = join(import.meta.dirname, "..");
      const server = await preview({ root, configFile: false, preview: { host: "127.0.0.1", port: 0 } });
      const browser = await chromium.launch({ executablePath: findChromium() });
      await use({ browser, url: server.resolvedUrls.local[0] });
      await browser.close();
      await server.close();
    },
    { scope: "worker" },
  ],
  async app({ site: { browser, url } }, use) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 900 } });
    context.setDefaultTimeout(60_000);
    const faults = [];
    context.on("request", (request) => request.url().startsWith(url) || faults.push(request.url()));
    context.on("weberror", (fault) => faults.push(fault.error().stack));
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));

    const page = await context.newPage();
    await page.goto(url);
    await use(drive(page));
    await context.close();
    expect(faults).toEqual([]);
  },
});

/** A chart whose one template has `data`, which stands on line 9. */
export function chartWith(data, options = "") {
  return `import { defineChart } from "@helmgen/chart";
import { defineValues, str, when } from "@helmgen/template";

const values = defineValues({ replicas: 2, "log-level": "info" });

const config = {
  apiVersion: "v1",
  kind: "ConfigMap",
  data: ${data},
};

export default defineChart({ name: "web", version: "1.2.3", values, templates: { "config.yaml": config }, ${options} });
`;
}
