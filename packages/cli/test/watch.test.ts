import { spawn } from "node:child_process";
import { expect, it, onTestFinished, vi } from "vitest";
import { BIN, chartWith, project } from "./project.js";

it("follows imports, and survives every kind of error", async () => {
  const { folder, read, write } = project({ "chart.ts": chartWith("{ a }", 'import { a } from "./lib/a";') });
  const child = spawn(process.execPath, [BIN, "build", "--watch"], { cwd: folder });
  onTestFinished(() => void child.kill());
  let output = "";
  child.stderr.on("data", (text) => {
    output += text;
  });
  const after = (files, message) => {
    output = "";
    write(files);
    return vi.waitFor(() => expect(output).toContain(message), { timeout: 60_000 });
  };
  const template = () => read("dist/web/templates/config.yaml");

  await after({}, "IMPORT_NOT_FOUND");
  await after({ "lib/a.ts": "export const a = 'one';" }, "Built");
  await after({ "lib/a.ts": "export const a = ;" }, "SYNTAX_ERROR");
  await after({ "lib/a.ts": "export const a = null.x;" }, "CHART_THREW");
  expect(template()).toContain("a: one");
  await after({ "lib/b.ts": "export const a = 'two';", "lib/a.ts": "export * from './b';" }, "Built");
  await after({ "lib/b.ts": "export const a = 'three';" }, "Built");
  expect(template()).toContain("a: three");

  const mistake =
    'import { release } from "@helmgen/template"; export const a = release.isUpgrade ? "four" : "five";';
  for (const source of [mistake, `${mistake}\n`]) {
    await after({ "lib/b.ts": source }, "Built");
    expect(output.match(/JAVASCRIPT_ON_REFERENCE.*\n {2}at lib\/b.ts:1:63/g)).toHaveLength(1);
  }
});
