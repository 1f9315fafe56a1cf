import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { type Helm, helms, withFolder } from "@helmgen/test-kit";

const BIN = join(dirname(createRequire(import.meta.url).resolve("@helmgen/cli/package.json")), "bin.js");
const SHOWN = [
  "web/templates/service.yaml",
  "project/templates/service.ts",
  "project/templates/deployment.ts",
  "project/templates/helpers.ts",
  "project/chart.ts",
];

withFolder({}, (cwd) => {
  const helm = helms().at(-1) as Helm;
  helm.run(["create", "web"], cwd);
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, "import", "web", "--out", "project"], {
    cwd,
    env: { ...process.env, HELM_BIN: helm.path },
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(stdout + stderr);
  for (const file of SHOWN) console.log(`==> ${file}\n${readFileSync(join(cwd, file), "utf8")}`);
  console.log(`==> helm create web && helmgen import web --out project\n${stdout}`);
});
