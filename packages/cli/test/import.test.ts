import { readdirSync } from "node:fs";
import { helms } from "@helmgen/test-kit";
import { expect, it } from "vitest";
import { chartWith, project } from "./project.js";

const VALUES = '# Number of pods.\nreplicas: 2 # or more\nimage:\n  tag: "1.10"\ndebug: no\n';

it("writes a module from which a chart gives the same values", () => {
  const source = chartWith("{ tag: values.image.tag }", 'import { values } from "./src/values";');
  const { run, read } = project({
    "values.yaml": VALUES,
    "chart.ts": source.replace("templates:", "values, $&"),
  });
  expect(run(["import", "values.yaml", "--out", "src/values.ts"])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^Wrote src\/values.ts. It needs .*@helmgen\/template/),
  });
  expect(run(["build"]).status).toBe(0);
  expect(read("dist/web/values.yaml")).toContain("# Number of pods.\nreplicas: 2 # or more\n");
  for (const helm of helms()) {
    const [built, original] = helm.read([read("dist/web/values.yaml"), VALUES]);
    expect(built).toEqual(original);
  }
});

it("prints the module if there is no --out, and warns beside it", () => {
  const { run } = project({ "values.yaml": Buffer.from("\ufeffa: 1\r\na: text\r\n", "utf16le") });
  expect(run(["import", "values.yaml", "--types-only"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^export interface Values \{\s+a: string/),
    stderr: expect.stringMatching(/^warning \[REPEATED_KEY\].*\n {2}at values.yaml:/),
  });
});

it("overwrites only with --force, and never the file that it reads", () => {
  const { run, read } = project({ "values.yaml": VALUES, "values.ts": "mine" });
  const attempt = (...args) => run(["import", "values.yaml", "--out", ...args]).status;
  expect([attempt("values.ts"), read("values.ts")]).toEqual([1, "mine"]);
  expect([attempt("./values.yaml", "--force"), read("values.yaml")]).toEqual([1, VALUES]);
  expect([attempt("values.ts", "--force"), read("values.ts")]).toEqual([
    0,
    expect.stringContaining("defineValues"),
  ]);
});

it.each([
  ["bad.yaml", /INVALID_YAML.*\n {2}at bad.yaml:2:1\n {2}2 \| \tb: 1/],
  ["missing.yaml", "[READ_FAILED] cannot read missing.yaml"],
  [".", "[INVALID_CHART] . is no chart's folder"],
])("says what is wrong with %s, and writes nothing", (file, message) => {
  const { folder, run } = project({ "bad.yaml": "a:\n\tb: 1\n" });
  const { status, stderr } = run(["import", file, "--out", "values.ts"]);
  expect(stderr).toMatch(message);
  expect([status, readdirSync(folder)]).toEqual([1, [".keep", "bad.yaml"]]);
});
