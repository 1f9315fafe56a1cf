import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { withFolder } from "@helmgen/test-kit";
import { expect, test } from "vitest";

const MAIN = join(import.meta.dirname, "../dist/main.js");

const account = (condition) => `{{- if ${condition} }}
kind: ServiceAccount
apiVersion: v1
metadata:
  name: web
{{- end }}
`;

const chart = (name, condition) => ({
  [`charts/${name}/Chart.yaml`]: `apiVersion: v2\nname: ${name}\nversion: 1.0.0\n`,
  [`charts/${name}/values.yaml`]: "create: false\n",
  [`charts/${name}/templates/account.yaml`]: account(condition),
});

const run = (cwd, ...args) =>
  spawnSync(process.execPath, [MAIN, "charts", "--state", "state", ...args], { cwd, encoding: "utf8" });

test("counts branches and crashes, and goes on from its state", () =>
  withFolder({ ...chart("web", ".Values.create"), "charts/broken/Chart.yaml": "{" }, (folder) => {
    expect(run(folder, "--minutes", "0").stdout).toContain("charts checked    0 of 2");
    const { status, stdout } = run(folder);
    expect(stdout).toMatch(/crashes +1 broken .*\nbranches reached +2 of 2, 100.0%/);
    expect(status).toBe(1);
    expect(run(folder, "--minutes", "0").stdout).toBe(stdout);
  }));

test("plants only behind a condition that is off, and counts a fault that nothing reaches as missed", () =>
  withFolder(
    { ...chart("off", ".Values.create"), ...chart("always", "true"), ...chart("never", "false") },
    (folder) => {
      const { stdout } = run(folder, "--plant", "3");
      for (const line of ["always: 0 of 0", "off: 1 of 1", "never: 0 of 1"]) expect(stdout).toContain(line);
    },
  ));
