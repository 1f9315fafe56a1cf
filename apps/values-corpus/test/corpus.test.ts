import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { withFolder } from "@helmgen/test-kit";
import { expect, it } from "vitest";

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const run = (files) =>
  withFolder(files, (folder) => spawnSync(process.execPath, [main, folder], { encoding: "utf8" }));
const CHART = { "web/values.yaml": "# Whether\nenabled: true\nport: 80\n", "web/ci/a.yaml": "port: http\n" };

it("passes a corpus that meets every target", () => {
  const { status, stdout } = run(CHART);
  expect(stdout).toMatch(/rejects a map for a boolean +1 of 1/);
  expect(status).toBe(0);
});

it("fails a corpus that misses some, and names the files", () => {
  const { status, stdout } = run({
    ...CHART,
    "web/ci/b.yaml": "---\nenabled: [1]\n",
    "list/values.yaml": "- 1\n",
  });
  expect(stdout.match(/^.*?(?= +\d+ of .*MISSED)/gm)).toEqual([
    "files imported",
    "lines unchanged",
    expect.stringMatching(/^Helm 3.*accepts the overrides/),
    expect.stringMatching(/^Helm 4.*accepts the overrides/),
  ]);
  expect(stdout).toMatch(/list\/values.yaml:1:1.*web\/ci\/b.yaml/s);
  expect(status).toBe(1);
});

it("refuses a folder without charts", () => {
  expect(run({ "notes.txt": "" }).status).toBe(2);
});
