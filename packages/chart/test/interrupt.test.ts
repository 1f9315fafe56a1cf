import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { helms } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { writeChart } from "../src/fs.js";
import { BASE, chartIn, contents, filesOf, scratch } from "./folders.js";

const OLD = { "templates/a.yaml": "a: old\n", "templates/gone.yaml": "gone: old\n" };
const NEW = { "templates/a.yaml": "a: new\n", "templates/added.yaml": "added: new\n" };

// Builds NEW, and at the given call that changes the disk either dies or fails. A write gets half way first.
const BUILD = `
const fs = require("node:fs");
const [, entry, folder, files, how, at] = process.argv;
let calls = 0;
for (const name of ["writeFileSync", "renameSync", "unlinkSync"]) {
  const real = fs[name];
  fs[name] = (...args) => {
    if (++calls !== Number(at)) return real(...args);
    if (name === "writeFileSync") real(args[0], args[1].subarray(0, 3));
    fs.writeSync(1, name);
    if (how === "kill") process.kill(process.pid, "SIGKILL");
    throw Object.assign(new Error("ENOSPC: no space left on device"), { syscall: name });
  };
}
require(entry).writeChart(new Map(JSON.parse(files)), folder);
`;

/** One interrupted build for each call that it makes. */
function* interruptions(how, old = OLD, next = NEW) {
  const entry = join(import.meta.dirname, "../dist/fs.cjs");
  for (let at = 1; ; at++) {
    const folder = scratch();
    if (old) writeChart(filesOf(old), folder);
    const before = contents(folder);
    const args = ["-e", BUILD, entry, folder, JSON.stringify([...filesOf(next)]), how, at];
    const { status, signal, stdout: call, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
    if (status === 0) return;
    expect(call, stderr).not.toBe("");
    yield { folder, before, signal, call, stderr };
  }
}

it("undoes a build that fails, wherever it does", () => {
  const runs = [...interruptions("fail")];
  expect(new Set(runs.map(({ call }) => call)).size).toBe(3);
  for (const { folder, before, stderr } of runs) {
    expect(stderr).toContain("WRITE_FAILED");
    expect(contents(folder)).toEqual(before);
  }
});

it("undoes new folders, and files and folders that changed places", () => {
  const old = { a: "file", "b/inner": "in a folder", "gone/deep/file": "gone" };
  const next = { "a/inner": "in a folder", b: "file", "new/deep/one": "1", "new/two": "2" };
  const runs = [...interruptions("fail", old, next)];
  expect(runs.filter(({ call }) => call === "renameSync").length).toBeGreaterThan(3);
  for (const { folder, before, stderr } of runs) {
    expect(stderr).toContain("WRITE_FAILED");
    expect(contents(folder)).toEqual(before);
    expect(existsSync(join(folder, "new"))).toBe(false);
  }
});

it("leaves all of a first build's templates or none when killed", () => {
  const counts = [...interruptions("kill", null)].map(
    ({ folder }) => Object.keys(chartIn(folder)).filter((path) => path.startsWith("templates/")).length,
  );
  expect(new Set(counts)).toEqual(new Set([0, 2]));
});

it("leaves only whole files when killed, and the next build needs no force", () => {
  const runs = [...interruptions("kill")];
  expect(new Set(runs.map(({ call }) => call)).size).toBe(3);

  const staging = runs.findLast(({ call }) => call === "writeFileSync");
  for (const helm of helms()) {
    expect(helm.run(["template", staging.folder]).match(/^\w+: \w+$/gm)).toEqual(["a: old", "gone: old"]);
  }

  for (const { folder, signal, call } of runs) {
    expect(signal).toBe("SIGKILL");
    if (call === "writeFileSync") expect(chartIn(folder)).toEqual({ ...BASE, ...OLD });
    for (const [path, text] of Object.entries(chartIn(folder))) {
      expect([BASE[path], OLD[path], NEW[path]]).toContain(text);
    }
    const third = { "templates/a.yaml": "a: third\n" };
    writeChart(filesOf(third), folder);
    expect(contents(folder)).toEqual({ ...BASE, ...third, ".helmgen.json": expect.any(String) });
  }
});
