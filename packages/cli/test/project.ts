import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeFiles } from "@helmgen/test-kit";
import { onTestFinished } from "vitest";

export const BIN = join(import.meta.dirname, "../bin.js");

/** A user's project, with our packages installed, that lasts for one test. */
export function project(files = {}) {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), "helmgen-")));
  onTestFinished(() => rmSync(parent, { recursive: true, force: true }));
  symlinkSync(join(import.meta.dirname, "../node_modules"), join(parent, "node_modules"));
  const folder = join(parent, "my (é) app");
  writeFiles(folder, { ".keep": "", ...files });
  return {
    folder,
    read: (path) => readFileSync(join(folder, path), "utf8"),
    write: (more) => writeFiles(folder, more),
    run: (args, env = {}) =>
      spawnSync(process.execPath, [BIN, ...args], {
        cwd: folder,
        encoding: "utf8",
        env: { PATH: process.env.PATH, HOME: parent, ...env },
      }),
  };
}

/** The source of a chart.ts whose one template holds `data`, on line 7. */
export function chartWith(data, head = "") {
  return `import { defineChart } from "@helmgen/chart";
${head}
export default defineChart({
  name: "web",
  version: "1.0.0",
  templates: {
    "config.yaml": { apiVersion: "v1", kind: "ConfigMap", metadata: { name: "web" }, data: ${data} },
  },
});
`;
}

export const SEVERAL = `import { defineChart } from "@helmgen/chart";
export default [
  ...["a", "b"].map((name) => defineChart({ name, version: "1.0.0", templates: { "x.yaml": { from: name } } })),
  defineChart({ name: "common", version: "1.0.0", type: "library" }),
];
`;
