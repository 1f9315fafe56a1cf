import { spawnSync } from "node:child_process";
import { helms, withFolder } from "@helmgen/test-kit";
import { race, type Suite } from "../measure.js";
import { BIN, chart, PEAK } from "../written-chart.js";

/** How `helmgen import --no-verify` compares with one render, and grows with a chart's templates. */
export const suite: Suite = () =>
  withFolder(new Map([chart("tiny", 1, 1), chart("small", 50, 1), chart("large", 500, 1)].flat()), (cwd) => {
    const [helm] = helms();
    const peaks = new Map<string, number>();
    const run = (name: string) => (): void => {
      const args = [
        "--import",
        PEAK,
        BIN,
        "import",
        name,
        "--out",
        `out/${name}`,
        "--force",
        "--no-verify",
        "--json",
      ];
      const { status, stdout, stderr } = spawnSync(process.execPath, args, {
        cwd,
        env: {},
        encoding: "utf8",
      });
      // An import that left the templates as Go code would be fast too.
      if (status !== 0 || /"state": "(?:kept|partly)"/.test(stdout)) throw new Error(stderr + stdout);
      peaks.set(name, Number(stderr.trim().split("\n").at(-1)));
    };
    const time = race(
      {
        tiny: run("tiny"),
        small: run("small"),
        large: run("large"),
        template: () => helm?.run(["template", "small"], cwd),
      },
      { rounds: 3, warmUp: 0 },
    );
    const peak = (name: string): number => peaks.get(name) ?? Number.NaN;
    return [
      {
        name: "importing 50 templates: time against helm template",
        value: time.small / time.template,
        atMost: 30,
      },
      {
        name: "ten times the templates (50 to 500): time beyond that of one",
        value: (time.large - time.tiny) / (time.small - time.tiny),
        atMost: 12,
      },
      {
        name: "ten times the templates: peak memory beyond that of one",
        value: (peak("large") - peak("tiny")) / (peak("small") - peak("tiny")),
        atMost: 12,
      },
    ];
  });
