import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { helms, withFolder } from "@helmgen/test-kit";
import { type Figure, race, type Suite } from "../measure.js";

const CLI = dirname(createRequire(import.meta.url).resolve("@helmgen/cli/package.json"));

/** A chart with `size` entries, each made by `entry` from its index `i`. */
function source(size: number, entry: string): string {
  return `import { defineChart } from "@helmgen/chart";
import { and, defineValues, each, eq, gt, lines, not, or, when } from "@helmgen/template";

const indexes = Array.from({ length: ${size} }, (_, i) => i);
const own = indexes.map((i) => ["v" + i, { a: false, b: true, n: 1, list: ["x"] }]);
const values = defineValues({ mode: -1, ...Object.fromEntries(own) });
const data = Object.fromEntries(indexes.map((i) => { const v = values["v" + i]; return ["k" + i, ${entry}]; }));
export default defineChart({
  name: "web", version: "1.0.0", values,
  templates: { "a.yaml": { apiVersion: "v1", kind: "ConfigMap", metadata: { name: "web" }, data } },
});
`;
}

const SHAPES = {
  independent:
    'when(and(v.a, or(not(v.b), gt(v.n, 5))), lines(each(v.list, (item) => item)), when(v.a, "a"))',
  exclusive: 'when(eq(values.mode, i), "on")',
};

const FILES = Object.fromEntries(
  Object.entries(SHAPES).flatMap(([shape, entry]) =>
    [5, 50].map((size) => [`${shape}${size}.ts`, source(size, entry)]),
  ),
);

export const suite: Suite = () =>
  withFolder(FILES, (cwd) => {
    symlinkSync(join(CLI, "node_modules"), join(cwd, "node_modules"));
    const run = (file: string, args: readonly string[], helm = ""): string => {
      const { status, stdout, stderr } = spawnSync(file, args, {
        cwd,
        env: { HELM_BIN: helm },
        encoding: "utf8",
      });
      if (status !== 0) throw new Error(stderr + stdout);
      return stdout;
    };
    const helmgen = (args: readonly string[], helm?: string): string =>
      run(process.execPath, [join(CLI, "bin.js"), ...args], helm);
    helmgen(["init", "web"]);
    helmgen(["build", "web/chart.ts", "--out", "out"]);

    const speeds = helms().map(({ version, path }): Figure => {
      const time = race(
        {
          check: () => helmgen(["check", "web/chart.ts"], path),
          template: () => Array.from({ length: 10 }, () => run(path, ["template", "out"])),
        },
        { rounds: 5, warmUp: 1 },
      );
      const name = `checking the chart from init: time against helm template, Helm ${version}`;
      return { name, value: time.check / (time.template / 10), atMost: 30 };
    });

    const rendersPerBranch = (entry: string): number => {
      const [{ renders, branches }] = JSON.parse(helmgen(["check", entry, "--json"], helms()[0]?.path));
      return renders / branches.filter(({ status }: { status: string }) => status === "reached").length;
    };
    const growth = Object.keys(SHAPES).map((shape) => ({
      name: `ten times the ${shape} conditions: renders for each branch`,
      value: rendersPerBranch(`${shape}50.ts`) / rendersPerBranch(`${shape}5.ts`),
      atMost: 1,
    }));
    return [...speeds, ...growth];
  });
