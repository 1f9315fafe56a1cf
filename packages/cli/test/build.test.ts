import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { chartWith, project, SEVERAL } from "./project.js";

it("builds a chart that every Helm lints, renders and packages", () => {
  const { folder, run } = project({ "chart.ts": readFileSync(join(import.meta.dirname, "fixtures/web.ts")) });
  expect(run(["build"])).toMatchObject({
    status: 0,
    stdout: "",
    stderr: "Built web in dist/web: 8 files changed.\n",
  });
  for (const helm of helms()) {
    helm.run(["lint", "--strict", "dist/web"], folder);
    helm.run(["package", "dist/web"], folder);
    const [output] = helm.read([helm.run(["template", "r", "web-1.0.0.tgz", "--set", "env.A=no"], folder)]);
    expect(output).toMatchObject({
      metadata: { name: "r-web" },
      spec: { replicas: 2, template: { spec: { containers: [{ env: [{ name: "A", value: "no" }] }] } } },
    });
  }
  expect(run(["build"]).stderr).toContain("no change");
});

it("gives the same bytes in another folder, locale and time zone", () => {
  const source = readFileSync(join(import.meta.dirname, "fixtures/web.ts"));
  const [first, second] = [{}, { LC_ALL: "tr_TR.UTF-8", TZ: "Asia/Tokyo" }].map((env) => {
    const { run, read } = project({ "chart.ts": source });
    run(["build", "--out", "out"], env);
    return read("out/.helmgen.json");
  });
  expect(second).toBe(first);
});

it("replaces an edited file only with --force", () => {
  const { run, read, write } = project({ "chart.ts": chartWith("{ a: 'b' }") });
  run(["build", "-o", "out"]);
  write({ "out/templates/config.yaml": "mine" });
  expect(run(["build", "-o", "out"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--force"),
  });
  expect(read("out/templates/config.yaml")).toBe("mine");
  expect(run(["build", "-o", "out", "--force"]).status).toBe(0);
  expect(read("out/templates/config.yaml")).toContain("a: b");
});

it("finishes writing before Ctrl-C takes effect", () => {
  const interrupt = `import fs from "node:fs"; import { syncBuiltinESMExports } from "node:module";
    const { renameSync } = fs;
    fs.renameSync = (from, to) => { process.kill(process.pid, "SIGINT"); renameSync(from, to); };
    syncBuiltinESMExports();`;
  const { run, write } = project({ "chart.ts": chartWith("{}", interrupt) });
  expect(run(["build"]).signal).toBe("SIGINT");
  write({ "chart.ts": chartWith("{}") });
  expect(run(["build", "--check"]).status).toBe(0);
});

describe("several charts", () => {
  it("go to a folder each", () => {
    const { folder, run, read } = project({ "chart.ts": SEVERAL });
    expect(run(["build", "--out", "out"]).status).toBe(0);
    expect(readdirSync(join(folder, "out"))).toEqual(["a", "b", "common"]);
    expect(read("out/b/templates/x.yaml")).toBe("from: b\n");
  });

  it("are all held back if one is refused", () => {
    const { folder, run } = project({ "chart.ts": SEVERAL, "out/b/Chart.yaml": "mine" });
    expect(run(["build", "--out", "out"]).status).toBe(1);
    expect(readdirSync(join(folder, "out"))).toEqual(["b"]);
  });
});

describe("--check", () => {
  it("shows the drift, exits 1 and writes nothing", () => {
    const { run, read, write } = project({ "chart.ts": chartWith("{ a: 'old' }") });
    run(["build", "-o", "out"]);
    write({ "out/templates/mine.yaml": "" });
    expect(run(["build", "-o", "out", "--check"])).toMatchObject({ status: 0, stdout: "" });

    write({ "chart.ts": chartWith("{ a: 'new' }") });
    const { status, stdout } = run(["build", "-o", "out", "--check"]);
    expect(status).toBe(1);
    expect(stdout.split("\n")).toEqual([
      "--- out/templates/config.yaml",
      "+++ out/templates/config.yaml",
      "@@ -3,4 +3,4 @@",
      " metadata:",
      "   name: web",
      " data:",
      "-  a: old",
      "+  a: new",
      "",
    ]);
    expect(read("out/templates/config.yaml")).toContain("old");
  });

  it("counts a missing folder as drift, and shows no binary", () => {
    const source = chartWith("{}").replace(
      "templates:",
      "files: { logo: new Uint8Array([255, 0]) }, templates:",
    );
    const { folder, run } = project({ "chart.ts": source });
    const { status, stdout } = run(["build", "--check"]);
    expect(status).toBe(1);
    expect(stdout).toContain("--- /dev/null\n+++ dist/web/logo\nBinary files differ.\n");
    expect(existsSync(join(folder, "dist"))).toBe(false);
  });
});
