import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { helms } from "@helmgen/test-kit";

const app = fileURLToPath(new URL("..", import.meta.url));
const bin = createRequire(import.meta.url)
  .resolve("@helmgen/cli/package.json")
  .replace(/package\.json$/, "bin.js");
const env = { ...process.env, HELM_BIN: helms().at(-1)?.path };

function helmgen(...args: readonly string[]): void {
  console.log(`\n$ helmgen ${args.join(" ")}`);
  const { status } = spawnSync(process.execPath, [bin, ...args], { cwd: app, env, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

helmgen("render", "src/chart.ts", "--set", "web.ingress.enabled=true");
helmgen("build", "src/chart.ts");
console.log("\nThe source is in apps/demo-k8s/src, and the chart in apps/demo-k8s/dist/shop.");
