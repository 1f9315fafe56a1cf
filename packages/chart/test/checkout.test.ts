import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { lines, files as read, release, str } from "@helmgen/template";
import { helms, writeFiles } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { writeChart } from "../src/fs.js";
import { contents, scratch } from "./folders.js";
import { chart, printed, printing } from "./support.js";

const OWN = { ".gitattributes": "*.png binary\n" };
const files = chart("web", {
  files: { "run.bat": "echo\r\n" },
  templates: printing([lines("first", str`by ${release.name}`), read.get("run.bat"), read.glob(".git*")]),
}).files();

it("renders the same from a checkout that turns LF into CRLF", () => {
  const [origin, copy] = [scratch({ "control.txt": "a\n" }), scratch()];
  writeChart(files, join(origin, "web"));
  for (const args of [["init"], ["add", "-A"], ["checkout-index", "--all", `--prefix=${copy}/`]])
    execFileSync("git", ["-c", "core.autocrlf=true", ...args], { cwd: origin, stdio: "pipe" });

  expect(contents(copy)["control.txt"]).toBe("a\r\n");
  expect(writeChart(files, join(copy, "web"), { dryRun: true })).toEqual([]);
  for (const helm of helms())
    expect(printed(helm, contents(join(copy, "web")))[""]).toEqual(["first\nby release\n", "echo\r\n", []]);
});

it.each([false, true])("leaves a .gitattributes that is the owner's, with force %s", (force) => {
  const [first, edited, linked] = [scratch(OWN), scratch(), scratch()];
  writeChart(files, edited);
  writeFiles(edited, OWN);
  symlinkSync(join(first, ".gitattributes"), join(linked, ".gitattributes"));
  for (const folder of [first, edited, linked]) {
    writeChart(files, folder, { force });
    expect(writeChart(files, folder, { force })).toEqual([]);
  }
  for (const folder of [first, edited]) expect(contents(folder)).toMatchObject(OWN);
});

it("writes the one among `files` in place of its own, and none into a subchart", () => {
  const own = chart("web", { files: OWN, dependencies: [{ chart: chart("sub") }] }).files();
  expect([...own].filter(([path]) => path.endsWith(".gitattributes"))).toEqual(Object.entries(OWN));
});

it("adds it to a chart that was built without one", () => {
  const folder = scratch();
  writeChart(new Map([...files].filter(([path]) => path !== ".gitattributes")), folder);
  expect(writeChart(files, folder).map(({ path }) => path)).toEqual([".gitattributes"]);
});
