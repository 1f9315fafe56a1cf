import { raw } from "@helmgen/core";
import { bind, define, defineValues, external, fn, files as read } from "@helmgen/template";
import { helms, thrown } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { build, chart, printed, printing } from "./support.js";

const BINARY = new Uint8Array([0xff, 0, 0xfe]);
const values = defineValues({ name: "a" });
const reading = (out, files, more) => chart("top", { values, files, templates: printing(out), ...more });

it.each([
  ["get", read.get("etc/a.swp")],
  ["lines", read.lines("etc/a.swp")],
  ["glob", read.glob("etc/*")],
  ["asConfig", read.asConfig("**.swp")],
  ["asSecrets", read.asSecrets("etc/{a,b}.swp")],
  ["a named template", define("text", read.get("etc/a.swp"))()],
  ["hand-written code", raw('{{ "etc/a.swp" | $.Files.Get }}')],
])("refuses a hidden file that %s reads", (_, out) => {
  expect(thrown(() => reading(out, { "etc/a.swp": "a" }).files())).toMatchObject({
    code: "INVALID_CHART",
    path: ["files", "etc/a.swp"],
    reason: expect.stringContaining("the line *.swp of .helmignore"),
  });
});

it("warns of a subchart's file that the outermost chart hides, also where its library reads it", () => {
  const kit = chart("kit", { type: "library", definitions: [define("text", read.get("a.txt"))] });
  const sub = chart("sub", {
    files: { "a.txt": "a" },
    templates: printing(external("kit.text", "string")()),
    dependencies: [{ chart: kit }],
  });
  const top = chart("top", { helmignore: ["*.txt"], dependencies: [{ chart: sub }] });
  expect(build(top).warnings).toEqual([
    expect.stringMatching(/^FILE_IGNORED charts.sub.files\["a.txt"\].* \*.txt /),
  ]);
});

it.each([
  [read.asConfig("etc/**"), { "etc/x/a": "1", "etc/y/a": "2" }, /etc\/x\/a the one key "a"/],
  [read.asSecrets("etc/**"), { "etc/x/a": BINARY, "etc/y/a": "" }, /the one key "a"/],
  [read.asConfig("etc/*"), { "etc/a": BINARY }, /not UTF-8; use files.asSecrets/],
])("refuses a map that cannot hold the files (%#)", (out, files, reason) => {
  expect(thrown(() => reading(out, files).files()).reason).toMatch(reason);
});

it.each([
  [read.glob("etc/*"), { "etc/a": "", "etc/a~": "" }, /^FILE_IGNORED files\["etc\/a~"\]/],
  [read.get(values.name), { a: "", "b~": "" }, /^FILE_IGNORED .*may read/],
  [read.get("values.yaml"), {}, /^FILE_IGNORED .*keeps out of .Files/],
  [read.get("./a"), { a: "" }, /^FILE_IGNORED .*write "a"/],
  [read.get("a"), { a: BINARY }, /^FILE_ALTERED .*not UTF-8/],
  [read.asSecrets("a"), { a: "\ufeffa" }, /^FILE_ALTERED .*byte-order mark/],
  [read.get("a"), { a: "<no value>" }, /^FILE_ALTERED .*removes the text/],
  [read.asConfig("a"), { a: "\x7f" }, /^FILE_ALTERED .*U\+007F/],
  [read.asConfig("a"), { a: "a\n\n" }, /^FILE_ALTERED .*empty last lines/],
])("warns of a read that may not give the file (%#)", (out, files, warning) => {
  expect(build(reading(out, files)).warnings).toEqual([expect.stringMatching(warning)]);
});

it("follows a file's bytes through a variable", () => {
  const warnings = (use) => build(reading(bind("key", read.get("a"), use), { a: BINARY })).warnings;
  expect(warnings((key) => [fn.b64enc(key), fn.sha256sum(key)])).toEqual([]);
  expect(warnings((key) => [fn.b64enc(key), key])).toEqual([expect.stringMatching(/not UTF-8/)]);
});

it.each(helms())("Helm $version gives what is neither refused nor warned of", (helm) => {
  const given = {
    "etc/x/a": "1",
    "etc/y/a": Buffer.from("1"),
    "etc/none": "",
    "bin/b": BINARY,
    "unread~": "",
  };
  const out = [
    read.asConfig("etc/**"),
    read.asSecrets("{bin/*,etc/none}"),
    fn.b64enc(read.get("bin/b")),
    read.get("etc/none"),
    read.glob("etc/*"),
    read.get("missing"),
  ];
  const { files, warnings } = build(reading(out, given));
  expect(warnings).toEqual([]);
  expect(printed(helm, files)[""]).toEqual([
    { a: "1", none: "" },
    { b: "/wD+", none: "" },
    "/wD+",
    "",
    ["etc/none"],
    "",
  ]);
});
