import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { helms, withFolder } from "@helmgen/test-kit";
import { expect, it } from "vitest";

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const run = (files) =>
  withFolder(files, (folder) => spawnSync(process.execPath, [main, folder], { encoding: "utf8" }));
const lines = (length, line) => Array.from({ length }, (_, index) => line(index)).join("");
const CHART = { "web/values.yaml": "# Whether\nenabled: true\nport: 80\n", "web/ci/a.yaml": "port: http\n" };

it("passes a corpus that meets every target", () => {
  const { status, stdout } = run(CHART);
  expect(stdout).toMatch(/rejects a map for a boolean +1 of 1/);
  expect(stdout).toMatch(/lines of the modules.* \d+ to 4 .*no target/);
  expect(status).toBe(0);
});

it("fails a corpus that misses some, and names the files", () => {
  const { status, stdout } = run({
    ...CHART,
    "web/ci/b.yaml": `enabled: [1]\n${"---\n".repeat(10)}`,
    "list/values.yaml": "- 1\n",
    // Each key of this file has a description of its own, which is too long to share a line.
    "long/values.yaml": lines(
      50,
      (group) => `g${group}:\n${lines(20, (n) => `  k${n}: 1 # ${"word ".repeat(20)}end\n`)}`,
    ),
  });
  expect(stdout.match(/^.*?(?= +\d+ of .*MISSED)/gm)).toEqual([
    "files imported",
    "lines unchanged",
    ...helms().map(({ version }) => expect.stringMatching(`^Helm ${version}.*accepts the overrides`)),
  ]);
  expect(stdout).toMatch(/lines of the modules.*at most 1.5×: MISSED/);
  expect(stdout).toMatch(/list\/values.yaml:1:1.*web\/ci\/b.yaml/s);
  expect(status).toBe(1);
});

it("refuses a folder without charts", () => {
  expect(run({ "notes.txt": "" }).status).toBe(2);
});
