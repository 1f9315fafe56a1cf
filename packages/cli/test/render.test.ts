import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { chartWith, project, SEVERAL } from "./project.js";

const SOURCE = chartWith(
  "{ a: values.a, b: values.b, release: release.name, namespace: release.namespace }",
  'import { defineValues, release } from "@helmgen/template"; const values = defineValues({ a: "", b: "" });',
).replace("templates: {", 'values, templates: { "other.yaml": { kind: "Other" },');

describe.each(helms())("Helm $version", (helm) => {
  const env = { HELM_BIN: helm.path };

  it("gets each flag as it was typed, and nothing is left behind", () => {
    const { folder, run } = project({ "web.ts": SOURCE, "1.yaml": "a: first", "my 2.yaml": "a: second" });
    const TMPDIR = join(folder, "tmp");
    mkdirSync(TMPDIR);
    const text = "$(echo x); `echo y` > z";
    const flags = ["-f", "1.yaml", "web.ts", "-f", "my 2.yaml", "--set", `b=${text}`, "--release", "r"];
    const { status, stdout } = run(["render", ...flags, "-s", "templates/config.yaml", "--", "-n", "shop"], {
      ...env,
      TMPDIR,
    });
    expect(status).toBe(0);
    expect(stdout).not.toContain("Other");
    expect(helm.read([stdout])[0].data).toEqual({ a: "second", b: text, release: "r", namespace: "shop" });
    expect(readdirSync(TMPDIR)).toEqual([]);
    expect(existsSync(join(folder, "dist"))).toBe(false);
  });

  it("has its error shown", () => {
    expect(project({ "chart.ts": SOURCE }).run(["render", "--set", "typo=1"], env)).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/HELM_FAILED[\s\S]*typo/),
    });
  });
});

const env = { HELM_BIN: helms()[0].path };

it("renders hand-written templates too, under --out", () => {
  const { run } = project({ "chart.ts": SOURCE, "out/templates/mine.yaml": "kind: Mine" });
  expect(run(["render", "--out", "out"], env).stdout).toMatch(/kind: ConfigMap[\s\S]*kind: Mine/);
});

it("renders every chart but libraries, or the one that is named", () => {
  const { run } = project({ "chart.ts": SEVERAL });
  expect(run(["render"], env).stdout.match(/from: \w/g)).toEqual(["from: a", "from: b"]);
  expect(run(["render", "--chart", "b"], env).stdout.match(/from: \w/g)).toEqual(["from: b"]);
  expect(run(["render", "--chart", "c"], env)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("a, b"),
  });
});

it("says how to get a dependency that is missing", () => {
  const source = chartWith("{}").replace(
    "templates:",
    'dependencies: [{ name: "db", version: "1.x" }], templates:',
  );
  expect(project({ "chart.ts": source }).run(["render"], env).stderr).toContain("--out");
});

it("says how to get Helm", () => {
  const { folder, run } = project({ "chart.ts": SOURCE });
  expect(run(["render"], { PATH: folder })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("https://helm.sh/docs/intro/install/"),
  });
});
