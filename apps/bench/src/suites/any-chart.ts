import { spawnSync } from "node:child_process";
import { helms, withFolder } from "@helmgen/test-kit";
import { race, type Suite } from "../measure.js";
import { BIN, chart, PEAK } from "../written-chart.js";

/** How `helmgen check` on a hand-written chart grows with its branches and its values, and what `diff` costs beside it. */
export const suite: Suite = () => {
  const files = [chart("small", 5, 1), chart("large", 50, 1), chart("few", 5, 500), chart("many", 5, 5000)];
  const changed = chart("changed", 50, 1).map(([path, text]): [string, string] => [
    path,
    path.endsWith("/s7.yaml") ? text.replace("--cluster", "--clustered") : text,
  ]);
  return withFolder(new Map([...files.flat(), ...changed]), (cwd) => {
    const [helm] = helms();
    let peak = 0;
    const check = (name: string) => (): void => {
      const args = ["--import", PEAK, BIN, "check", name];
      const { status, stdout, stderr } = spawnSync(process.execPath, args, {
        cwd,
        env: { HELM_BIN: helm?.path },
        encoding: "utf8",
      });
      // A check that gave up early would be fast too.
      if (status !== 0 || !/ (\d+) of \1 branches reached/.test(stdout)) throw new Error(stderr + stdout);
      peak = Math.max(peak, Number(stderr.trim().split("\n").at(-1)) / 1024);
    };
    const diff = (): void => {
      const options = { cwd, env: { HELM_BIN: helm?.path }, encoding: "utf8" } as const;
      const { stdout, stderr } = spawnSync(process.execPath, [BIN, "diff", "large", "changed"], options);
      if (!/^1 difference .*\n.* (\d+) of \1 branches/m.test(stdout)) throw new Error(stderr + stdout);
    };
    const time = race(
      {
        small: check("small"),
        large: check("large"),
        diff,
        few: check("few"),
        many: check("many"),
        templates: () => Array.from({ length: 5 }, () => helm?.run(["template", "large"], cwd)),
      },
      { rounds: 3, warmUp: 0 },
    );
    return [
      {
        name: "checking 700 hand-written branches: time against helm template",
        value: time.large / (time.templates / 5),
        atMost: 100,
      },
      { name: "ten times the branches (70 to 700): time", value: time.large / time.small, atMost: 12 },
      { name: "ten times the values (500 to 5,000): time", value: time.many / time.few, atMost: 12 },
      { name: "the largest of those checks: peak memory", value: peak, unit: "MB", atMost: 500 },
      {
        name: "comparing 700 branches, one line changed: time against check",
        value: time.diff / time.large,
        atMost: 2.5,
      },
    ];
  });
};
