import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { node, walk } from "@helmgen/core";
import { expect, test } from "vitest";
import { withProject } from "../src/load/project.js";
import { RECORDER } from "../src/origins/name.js";
import { withTracedProject } from "../src/origins/project.js";
import { recorder } from "../src/origins/recorder.js";
import { withOrigins } from "../src/origins/transform.js";
import { chartSource } from "../src/scaffold/chart.js";
import { chartWith, project } from "./project.js";

const fixture = (name) => readFileSync(join(import.meta.dirname, "fixtures", name), "utf8");
const evaluated = (body) =>
  new Function(RECORDER, `return ${withOrigins(`(() => {${body}})()`, "a.js")}`)(recorder);

test.each([
  ["init", chartSource("web")],
  ["web", fixture("web.ts")],
  ["planted", fixture("planted.ts")],
])("origins change no file of the chart %s", async (_, source) => {
  const entry = join(project({ "chart.ts": source }).folder, "chart.ts");
  const files = async ({ charts }) => charts[0].files();
  expect(await withTracedProject(entry, files)).toEqual(await withProject(entry, files));
});

test("the transform changes nothing that a program can see", () => {
  const body = `
    class A { constructor(x) { this.x = x; } }
    class B extends A { constructor() { super([1]); } m() { return[this.x]; } }
    const { a = {}, ...rest } = { b: 1, get c() { return 2; }, ...null, ...[7], ["d" + 1]: 3 };
    const [x, , z] = [1, , ...new Set([3])];
    const none = undefined;
    return [a, rest, Reflect.ownKeys({}), Object.getOwnPropertySymbols({ ...rest }).filter((key) => key.description.includes("spread")), x, z,
      new B().m(), none?.f().g, String.raw\`\\n\`, Object.freeze({ e: 1 }), typeof{}, JSON.stringify({ ...{ f: [1] } })];`;
  expect(evaluated(body)).toEqual(new Function(body)());
});

test("keys and items keep their lines through spreads", () => {
  const tree = evaluated(`
    const base = { a: 1,
      b: 2 };
    return { b: 0, ...base,
      ["c"]: [1,
        ...[2, 3],
        4] };`);
  const lines = {};
  walk(node(tree), (each, path) => {
    lines[path.join(".")] = each.attributes.origin.line;
  });
  expect(lines).toEqual({ "": 4, a: 2, b: 3, c: 5, "c.0": 5, "c.1": 6, "c.2": 6, "c.3": 7 });
});

test("an error in the source keeps its column under check", () => {
  const { run } = project({ "chart.ts": chartWith("{ a: [missing()] }") });
  expect(run(["check"]).stderr).toBe(run(["build"]).stderr);
});

test("a build loads nothing that check needs", () => {
  const { run, read, folder } = project({ "chart.ts": chartWith("{}") });
  // V8's coverage names every script that the process ran.
  const loaded = (command) => {
    run([command], { NODE_V8_COVERAGE: command });
    const reports = readdirSync(join(folder, command)).map((file) => JSON.parse(read(join(command, file))));
    return reports.flatMap(({ result }) => result.map(({ url }) => url)).join("\n");
  };
  const [build, check] = [loaded("build"), loaded("check")];
  for (const part of ["testing/dist/", "@babel/parser", "dist/analyse-"]) {
    expect([part, build.includes(part), check.includes(part)]).toEqual([part, false, true]);
  }
});
