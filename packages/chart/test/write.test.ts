import { existsSync, readdirSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { thrown, writeFiles } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { writeChart } from "../src/fs.js";
import { BASE, chartIn, contents, filesOf, scratch } from "./folders.js";

const paths = (changes) => changes.map(({ path }) => path);

/** The error of a build, which must have left the folder as it was. */
function refusal(folder, files, options) {
  const before = contents(folder);
  const fault = thrown(() => writeChart(filesOf(files), folder, options));
  expect(contents(folder)).toEqual(before);
  return fault;
}

function built(files, others = {}) {
  const folder = scratch();
  writeChart(filesOf(files), folder);
  writeFiles(folder, others);
  return folder;
}

describe("a second build", () => {
  it("removes what only the first wrote, and leaves all else", () => {
    const others = { "charts/db-1.0.0.tgz": "x", "Chart.lock": "y", "templates/mine.yaml": "z" };
    const folder = built({ "templates/a.yaml": "a", "templates/old/b.yaml": "b" }, others);
    const changes = writeChart(filesOf({ "templates/a.yaml": "new" }), folder);
    expect(paths(changes)).toEqual(["templates/old/b.yaml", "templates/a.yaml"]);
    expect(chartIn(folder)).toEqual({ ...BASE, ...others, "templates/a.yaml": "new" });
    expect(existsSync(join(folder, "templates/old"))).toBe(false);
  });

  it("touches nothing that is unchanged", () => {
    const folder = built({ a: "a" });
    const names = [".", ...readdirSync(folder)];
    for (const name of names) utimesSync(join(folder, name), 1, 1);
    const touched = () => names.filter((name) => statSync(join(folder, name)).mtimeMs !== 1000);
    expect(writeChart(filesOf({ a: "a" }), folder)).toEqual([]);
    expect(touched()).toEqual([]);
    writeChart(filesOf({ a: "b" }), folder);
    expect(touched()).toEqual([".", ".helmgen.json", "a"]);
  });

  it("turns its own file into a folder, and back", () => {
    const folder = built({ conf: "1" });
    for (const files of [{ "conf/deep/a": "2" }, { conf: "3" }]) {
      writeChart(filesOf(files), folder);
      expect(chartIn(folder)).toEqual({ ...BASE, ...files });
    }
  });

  it("takes Git's CRLF for no edit", () => {
    const folder = built({ a: "1\n2\n" }, { a: "1\r\n2\r\n" });
    writeChart(filesOf({ a: "3\n" }), folder);
    expect(chartIn(folder).a).toBe("3\n");
  });
});

describe("a file that is not the build's", () => {
  it.each([
    ["hand-written", {}, { a: "new" }, "a: not from a build"],
    ["edited, and to be replaced", { a: "old" }, { a: "new" }, "a: edited since it was built"],
    ["edited, and to be removed", { a: "old" }, {}, "a: edited since it was built"],
  ])("is kept unless forced: %s", (_, first, second, line) => {
    const folder = built(first, { a: "mine" });
    expect(refusal(folder, { ...second, b: "b" })).toMatchObject({
      code: "WOULD_OVERWRITE",
      message: expect.stringContaining(line),
    });
    writeChart(filesOf(second), folder, { force: true });
    expect(chartIn(folder)).toEqual({ ...BASE, ...second });
  });

  it("is no conflict if it has the same bytes, so a lost record mends itself", () => {
    const folder = scratch({ ...BASE, a: "a" });
    expect(writeChart(filesOf({ a: "a" }), folder)).toEqual([]);
    expect(paths(writeChart(filesOf({ a: "b" }), folder))).toEqual(["a"]);
  });

  it.each([
    [{ conf: "mine" }, { "conf/a": "" }],
    [{ "conf/a": "mine" }, { conf: "" }],
  ])("stays in the way even when forced: %j", (mine, files) => {
    expect(refusal(scratch(mine), files, { force: true }).code).toBe("PATH_BLOCKED");
  });
});

describe("a hand-written define", () => {
  const ours = { "templates/_helmgen.tpl": '{{- define "web.labels" -}}\na: b\n{{- end }}\n' };

  it.each(['{{- define "web.labels" -}}', "{{define `web.labels`}}", '{{ block "web.labels" . }}'])(
    "may not have one of our names: %s",
    (action) => {
      const folder = scratch({ "templates/sub/_helpers.tpl": `\n${action}{{ end }}` });
      expect(refusal(folder, ours, { force: true })).toMatchObject({
        code: "DEFINED_TWICE",
        origin: { file: join(folder, "templates/sub/_helpers.tpl"), line: 2 },
      });
    },
  );

  it("may have another name, or stand in a comment", () => {
    const helpers =
      '{{/* {{ define "web.labels" }} */}}{{ define "web.name" }}{{ include "web.labels" . }}{{ end }}';
    const folder = scratch({ "templates/_helpers.tpl": helpers });
    expect(paths(writeChart(filesOf(ours), folder))).toContain("templates/_helmgen.tpl");
  });
});

describe("the output folder", () => {
  it.each([
    "../a",
    "a/../../b",
    "/tmp/a",
    "C:/a",
    "..\\a",
    "",
    "a//b",
    "./a",
    ".helmgen.json",
    ".git/config",
    "chart.YAML",
    "Chart.yaml/a",
  ])("has no path %j", (path) => {
    const parent = scratch();
    expect(thrown(() => writeChart(filesOf({ [path]: "" }), join(parent, "out"))).code).toBe("INVALID_PATH");
    expect(readdirSync(parent)).toEqual([]);
  });

  it.each([
    ["templates", "."],
    ["values.yaml", "a.yaml"],
    ["values.yaml", "missing"],
    [".helmgen.json", "a.yaml"],
  ])("is not left through the link %s to %s", (link, target) => {
    const [folder, outside] = [scratch(), scratch({ "a.yaml": "mine" })];
    symlinkSync(join(outside, target), join(folder, link));
    const fault = refusal(folder, { "templates/a.yaml": "", "values.yaml": "" }, { force: true });
    expect(fault.code).toBe("SYMBOLIC_LINK");
    expect(contents(outside)).toEqual({ "a.yaml": "mine" });
  });

  it("may itself be a link", () => {
    const [parent, real] = [scratch(), scratch()];
    symlinkSync(real, join(parent, "out"));
    writeChart(filesOf(), join(parent, "out"));
    expect(chartIn(real)).toEqual(BASE);
  });

  it("may not be a file", () => {
    const parent = scratch({ out: "mine" });
    expect(thrown(() => writeChart(filesOf(), join(parent, "out"))).code).toBe("WRITE_FAILED");
    expect(contents(parent)).toEqual({ out: "mine" });
  });

  it("is not made by a dry run", () => {
    const folder = join(scratch(), "out");
    expect(paths(writeChart(filesOf(), folder, { dryRun: true }))).toEqual(Object.keys(BASE));
    expect(existsSync(folder)).toBe(false);
  });
});

describe("the record", () => {
  it("has a format, and is the same whatever came before", () => {
    const folder = built({ z: "z", a: "old" });
    writeChart(filesOf({ b: "b", a: "a" }), folder);
    expect(contents(folder)).toEqual(contents(built({ a: "a", b: "b" })));
    expect(JSON.parse(contents(folder)[".helmgen.json"]).format).toBe(1);
  });

  it.each([
    ['{"format":2}', "newer helmgen"],
    ["<<<<<<< HEAD", "damaged"],
    ["null", "damaged"],
    ['{"format":1,"files":{"../mine":"0"}}', "damaged"],
  ])("is refused as %s", (record, cause) => {
    expect(refusal(scratch({ ".helmgen.json": record }), {}, { force: true })).toMatchObject({
      code: "INVALID_RECORD",
      message: expect.stringContaining(cause),
    });
  });

  it("must be in a hand-written .helmignore", () => {
    const folder = scratch({ ".helmignore": "*.bak\n" });
    const files = new Map([["a", "a"]]);
    expect(thrown(() => writeChart(files, folder)).code).toBe("RECORD_NOT_IGNORED");
    writeFiles(folder, { ".helmignore": "*.bak\r\n.helmgen.*\r\n" });
    expect(paths(writeChart(files, folder))).toEqual(["a"]);
  });
});
