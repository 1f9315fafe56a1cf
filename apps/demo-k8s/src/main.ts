// Builds and renders the whole chart, and shows one piece of it at each stage.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Helm, helms } from "@helmgen/test-kit";

const app = fileURLToPath(new URL("..", import.meta.url));
const bin = createRequire(import.meta.url)
  .resolve("@helmgen/cli/package.json")
  .replace(/package\.json$/, "bin.js");
const helm = helms().at(-1) as Helm;

const SOURCE = "src/chart.ts";
const CHART = "dist/shop";
const TEMPLATE = "templates/worker/deployment.yaml";
const SETTING = "worker.queues={mail,exports}";

const read = (path: string): string => readFileSync(join(app, path), "utf8");

/** Prints the first line that starts with `start`, and the lines that are indented below it or close it. */
function show(title: string, text: string, start: string): void {
  const found = new RegExp(`^( *)${start}.*(?:\\n\\1[ })].*)*`, "m").exec(text);
  if (!found) throw new Error(`${title}: no line starts with "${start}"`);
  const [lines, indent] = found;
  console.log(`\n${title}\n\n${lines.replace(new RegExp(`^${indent}`, "gm"), "    ")}`);
}

execFileSync(process.execPath, [bin, "build", SOURCE], { cwd: app, stdio: "pipe" });
const render = (...flags: string[]): string => helm.run(["template", "eu", CHART, ...flags], app);

show(`You write TypeScript (${SOURCE}):`, read(SOURCE), "const worker =");
show(`helmgen builds a template (${CHART}/${TEMPLATE}):`, read(`${CHART}/${TEMPLATE}`), "args:");
show(`Helm renders it (--set '${SETTING}'):`, render("--set", SETTING, "--show-only", TEMPLATE), "args:");

console.log(`
That is one piece of a web shop with ${render().match(/^kind: /gm)?.length} resources. The rest is in apps/demo-k8s:
its TypeScript in src/, and the chart in ${CHART}/.`);
