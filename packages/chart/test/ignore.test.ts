import { files as read } from "@helmgen/template";
import { helms, thrown } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { writeChart } from "../src/fs.js";
import { ignorer } from "../src/loader/ignore.js";
import { globRegExp } from "../src/loader/patterns.js";
import { scratch } from "./folders.js";
import { build, chart, printed, printing } from "./support.js";

const PATHS =
  `a.md b.txt ab.txt .dot é.txt x+y {q} docs/a.md docs/deep/b.txt docs/deep/docs conf/docs/c.ini conf/1.ini
  conf/x.ini tmp/file`.split(/\s+/);
const FILES = Object.fromEntries(PATHS.map((path) => [path, ""]));
const keys = (pattern) => `{{ .Files.Glob ${JSON.stringify(pattern)} | toJson | fromJson | keys | toJson }}`;
const ours = (paths) => paths.filter((path) => PATHS.includes(path)).sort();

describe.each(helms())("Helm $version", (helm) => {
  it.each([
    ["*.md", " tmp/ ", "# b.txt", "x+y", "{q}"],
    ["docs/", "?.txt"],
    ["/docs", "conf/[0-9].ini", "/*.txt"],
    ["docs/*/b.txt", "*/docs/", "[^a-z].txt", "\\.dot", "file/"],
    ["![a-zC]*", "conf/*.ini"],
  ])("hides what we think that it does: %s %s", (...lines) => {
    const text = lines.join("\r\n");
    const { "": seen } = printed(helm, {
      ...FILES,
      ".helmignore": text,
      "templates/out.yaml": `out: ${keys("**")}`,
    });
    expect(ours(PATHS.filter((path) => !ignorer(text)(path)))).toEqual(ours(seen));
  });

  it("matches a pattern of files as we do", () => {
    const patterns =
      `* ** *.txt **.txt **/*.md docs/* docs/** ?.txt {a,b}.* conf/{1,docs/{c,d}}.ini conf/[0-9].ini
      conf/[!0-9].ini [ab].* x+y \\{q\\} conf/[ */`.split(/\s+/);
    const { "": seen } = printed(helm, { ...FILES, "templates/out.yaml": `out: [${patterns.map(keys)}]` });
    const matched = (pattern) => ours(PATHS.filter((path) => globRegExp(pattern)?.test(path) ?? true));
    expect(patterns.map((pattern) => [pattern, matched(pattern)])).toEqual(
      patterns.map((pattern, index) => [pattern, ours(seen[index])]),
    );
  });

  it("loads a chart whose patterns hide nothing that it needs", () => {
    const sub = chart("sub", {
      helmignore: ["*"],
      files: { "a.txt": "a" },
      templates: printing(read.get("a.txt")),
    });
    const { files, warnings } = build(
      chart("top", { helmignore: ["!*", "*.md", "/a.txt"], dependencies: [{ chart: sub }] }),
    );
    expect([printed(helm, files), warnings]).toEqual([{ sub: "a" }, []]);
  });
});

it.each([
  ["!keep.txt", /hides Chart.yaml.*"!" brings nothing back/],
  ["!templates/", /hides Chart.yaml/],
  ["*.yaml", /hides Chart.yaml/],
  ["sub/", /hides charts\/sub\/Chart.yaml/],
])("refuses the line %s", (line, message) => {
  const defined = chart("top", { helmignore: [line], dependencies: [{ chart: chart("sub") }] });
  expect(thrown(() => defined.files())).toMatchObject({
    code: "INVALID_CHART",
    path: ["helmignore"],
    reason: expect.stringMatching(message),
  });
});

it("warns of a hidden template", () => {
  const { warnings } = build(
    chart("top", { helmignore: ["tests/"], templates: { "tests/a.yaml": { a: 1 } } }),
  );
  expect(warnings).toEqual([expect.stringMatching(/^FILE_IGNORED .*tests\/ .*templates\/tests\/a.yaml/)]);
});

it.each(["!x", "a/**", "*~"])("refuses the line %s in a hand-written file", (line) => {
  const own = { ".helmignore": `.helmgen.*\n${line}\n` };
  const options = { helmignore: false, files: { "a~": "a" }, templates: printing(read.get("a~")) };
  const given = chart("top", { ...options, files: { ...options.files, ...own } });
  expect(thrown(() => given.files()).code).toBe("INVALID_CHART");
  expect(thrown(() => writeChart(chart("top", options).files(), scratch(own))).code).toBe("INVALID_CHART");
});

it("says so if a hand-written file is in a form that Helm cannot read", () => {
  const write = (content) =>
    writeChart(chart("top", { helmignore: false }).files(), scratch({ ".helmignore": content }));
  for (const content of [Buffer.from("\ufeff.helmgen.*\n", "utf16le"), ".helmgen.*\r*.bak\r"])
    expect(thrown(() => write(content)).reason).toMatch(/save it as UTF-8/);
  expect(write("\ufeff.helm*\r\n")).not.toEqual([]);
});
