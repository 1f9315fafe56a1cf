import { describe, expect, it } from "vitest";
import manifest from "../package.json";
import { chartWith, project } from "./project.js";

const VALUES = 'import { defineValues } from "@helmgen/template"; const values = defineValues({ port: 80 });';

describe("a fault", () => {
  it("shows its cause, its fix and the user's line", () => {
    const { run } = project({
      "chart.ts": chartWith("{ port }", 'import { port } from "./é #1 %20/port";'),
      "é #1 %20/port.ts": `${VALUES}\n\ninterface Unused {}\nexport const port: unknown = values.prot;\n`,
    });
    const { status, stderr } = run(["build"]);
    expect(status).toBe(1);
    expect(stderr.split("\n")).toEqual([
      'error [UNKNOWN_VALUE] values.prot: no such value; did you mean "port"?',
      "  at é #1 %20/port.ts:4:37",
      "  4 | export const port: unknown = values.prot;",
      "    |                                     ^",
      "",
    ]);
  });

  const policy = `plugins: [{ name: "owner", transform() { throw new Error("no owner"); } }], templates:`;
  it.each([
    ["SYNTAX_ERROR", chartWith("{ é: ] }"), "chart.ts:7:97"],
    ["IMPORT_NOT_FOUND", chartWith("{}", 'import "./missing";'), "chart.ts:2:8"],
    ["IMPORT_NOT_FOUND", chartWith("{}", 'import "missing";'), "install the package"],
    ["CHART_THREW", chartWith("null.a"), /TypeError.*\n {2}at chart.ts:7:/],
    ["CHART_THREW", "throw 'text';", "'text'"],
    [
      "CHART_THREW",
      chartWith("{}", 'import { nope } from "@helmgen/chart"; nope();'),
      /nope.*\n {2}at chart.ts:2/,
    ],
    ["INVALID_CHART", chartWith("{}").replace("1.0.0", "1.0"), /version: expected.*\n {2}at chart.ts:3:/],
    [
      "FOREIGN_VALUES",
      chartWith("{ a: values.port }", VALUES),
      /\["config.yaml"\].data.a: .*\n {2}at chart.ts:7/,
    ],
    [
      "PLUGIN_FAILED",
      chartWith("{}").replace("templates:", policy),
      /"config.yaml".*no owner\n {2}at chart.ts:6/,
    ],
    ["INVALID_ENTRY", "export const chart = 1;", "export default defineChart"],
    [
      "INVALID_ENTRY",
      chartWith("{}").replace("export default", "const c =").concat("export default [c, c]"),
      "two",
    ],
    ["ENTRY_NOT_FOUND", undefined, "no file chart.ts"],
  ])("is %s, with no stack trace (%#)", (code, source, detail) => {
    const { status, stderr } = project(source ? { "chart.ts": source } : {}).run(["build"]);
    expect(stderr).toContain(`error [${code}]`);
    expect(stderr).toMatch(detail);
    expect(stderr).not.toMatch(/^ {4}at /m);
    expect(status).toBe(1);
  });

  it.each([["build"], ["build", "--check"], ["render"]])(
    "has the line of its node when found in encoding, by %s %s",
    (...args) => {
      const { run } = project({
        "chart.ts": `import { defineChart } from "@helmgen/chart";
import { config } from "./config";
const templates = Object.fromEntries(["a", "b"].map((name) => [name + ".yaml", config(name)]));
export default [defineChart({ name: "web", version: "1.0.0", templates })];`,
        "config.ts": `${VALUES}
export const config = (name: string) => ({
  metadata: { name },
  data: {
    port: name === "b" ? values.port : 80,
  },
});`,
      });
      const { status, stderr } = run(args);
      expect(stderr).toMatch(
        /^error \[FOREIGN_VALUES\] web.templates\["b.yaml"\].data.port: .*\n {2}at config.ts:5\n/,
      );
      expect(status).toBe(1);
    },
  );

  it("is still shown when the entry cannot run twice", () => {
    const once = `${VALUES} import { mkdirSync } from "node:fs"; mkdirSync("once");`;
    const { status, stderr } = project({ "chart.ts": chartWith("{ a: values.port }", once) }).run(["build"]);
    expect(stderr).toMatch(/^error \[FOREIGN_VALUES\] .*\n {2}at chart.ts:7\n/);
    expect(status).toBe(1);
  });

  it("has its class's own name under --stack", () => {
    expect(project().run(["build", "--stack"]).stderr).toMatch(/^HelmgenError: there is no file/m);
  });

  it("has a stack trace with the user's lines under --stack", () => {
    const { stderr } = project({ "chart.ts": chartWith("null.a") }).run(["build", "--stack"]);
    expect(stderr).toMatch(/^ {4,}at .*chart\.ts:7:\d+/m);
  });

  it("is coloured when asked, but never under NO_COLOR", () => {
    const { run } = project();
    expect(run(["build"], { FORCE_COLOR: "1" }).stderr).toContain("\x1b[31merror");
    expect(run(["build"], { FORCE_COLOR: "1", NO_COLOR: "1" }).stderr).not.toContain("\x1b");
  });
});

it("warns of a string that looks like an action, and builds", () => {
  const { status, stderr } = project({ "chart.ts": chartWith("{ a: '{{ .Values.a }}' }") }).run(["build"]);
  expect(stderr).toMatch(/^warning \[LOOKS_LIKE_ACTION\] .*data\.a: .*\n {2}at chart.ts:7\n/);
  expect(status).toBe(0);
});

describe("usage", () => {
  it.each([
    [["biuld"], "Did you mean build?"],
    [["build", "--wach"], "Did you mean --watch?"],
    [["build", "--check", "--watch"], "cannot be used with"],
    [["render", "chart.ts", "extra"], "--release"],
    [[], "Usage: helmgen"],
  ])("is wrong in %j", (args, hint) => {
    expect(project().run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(hint) });
  });

  it("has help with examples, and a version", () => {
    const { run } = project();
    for (const command of [[], ["build"], ["render"], ["import"]]) {
      expect(run([...command, "--help"])).toMatchObject({
        status: 0,
        stdout: expect.stringContaining("Examples:"),
      });
    }
    expect(run(["--version"])).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  });
});
