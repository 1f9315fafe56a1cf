import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { helms, withFolder } from "@helmgen/test-kit";
import { race, type Suite } from "../measure.js";

const CLI = dirname(createRequire(import.meta.url).resolve("@helmgen/cli/package.json"));

const SETTINGS = {
  "default values": [],
  "every resource on": ["--set", "ingress.enabled=true,httpRoute.enabled=true,autoscaling.enabled=true"],
};

export const suite: Suite = () =>
  withFolder({}, (cwd) => {
    symlinkSync(join(CLI, "node_modules"), join(cwd, "node_modules"));
    for (const args of [
      ["init", "ours/web"],
      ["build", "ours/web/chart.ts", "--out", "built"],
    ])
      execFileSync(process.execPath, [join(CLI, "bin.js"), ...args], { cwd, stdio: "pipe" });
    helms().at(-1)?.run(["create", "web"], cwd);

    return helms().flatMap((helm) =>
      Object.entries(SETTINGS).map(([setting, args]) => {
        const template = (chart: string) => (): string =>
          helm.run(["template", "release", chart, ...args], cwd);
        const time = race({ ours: template("./built"), original: template("./web") }, { rounds: 41 });
        const name = `helm template ${helm.version}, ${setting}: init's chart against helm create's`;
        return { name, value: time.ours / time.original, atMost: 1.1 };
      }),
    );
  });
