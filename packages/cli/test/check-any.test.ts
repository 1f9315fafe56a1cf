import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { helms } from "@helmgen/test-kit";
import { expect, test, vi } from "vitest";
import { BIN, project } from "./project.js";

const [HELM] = helms();
const ENV = { HELM_BIN: HELM.path };

const SERVICE = `apiVersion: v1
kind: Service
metadata:
  name: web
spec:
  ports:
    - port: 80
      name: http
    {{- if .Values.metrics.enabled }}
    - port: 9090
      name: metrics
      protocl: TCP
    {{- end }}
`;

const chartIn = (folder) => ({
  [`${folder}Chart.yaml`]: "apiVersion: v2\nname: web\nversion: 1.0.0\n",
  [`${folder}values.yaml`]: "metrics:\n  enabled: false\n",
  [`${folder}templates/service.yaml`]: SERVICE,
});

test("names a fault's line and a command that shows it, and writes coverage and values", () => {
  const { run, read, folder } = project({ ...chartIn("my web/"), "saved/web-900.yaml": "mine: true" });
  const { status, stdout } = run(["check", "my web", "--lcov", "out/lcov.info", "--save", "saved"], ENV);
  expect(status).toBe(1);
  expect(stdout).toContain("  in my web/templates/service.yaml:12\n  12 | protocl: TCP\n");
  const [, command] = /see it with: helm (.*)/.exec(stdout);
  expect(command).toContain("--set metrics.enabled=true");
  const shown = spawnSync("sh", ["-c", `"$HELM_BIN" ${command}`], {
    cwd: folder,
    env: { ...process.env, ...ENV },
  });
  expect(`${shown.stdout}`).toContain("protocl: TCP");

  expect(read("out/lcov.info")).toContain("SF:my web/templates/service.yaml\nBRDA:9,0,0,1\n");
  expect(read("out/lcov.info")).toContain("BRF:2\nBRH:2\n");
  const saved = readdirSync(join(folder, "saved")).map((name) => read(`saved/${name}`));
  expect(saved).toContainEqual(expect.stringContaining("metrics:\n  enabled: true\n"));
  expect(saved).toContain("mine: true");
  expect(readdirSync(join(folder, "my web")).sort()).toEqual(["Chart.yaml", "templates", "values.yaml"]);
});

test("a baseline from the current folder accepts the moved fault in its archive", () => {
  const { run, write, folder } = project(chartIn(""));
  const baseline = ["--baseline", "../accepted.json"];
  expect(run(["check", ...baseline, "--update-baseline"], ENV).status).toBe(0);
  write({ "templates/service.yaml": `# Moved.\n\n${SERVICE}` });
  HELM.run(["package", "."], folder);
  const { status, stdout } = run(["check", "web-1.0.0.tgz", ...baseline, "--json"], ENV);
  expect(JSON.parse(stdout)).toMatchObject([{ faults: [], warnings: [{ code: "FAULTS_ACCEPTED" }] }]);
  expect(status).toBe(0);
});

test.each([
  [["absent"], 1, "there is no file or folder absent"],
  [["web/templates"], 1, "it has no Chart.yaml"],
  [["web", "--baseline", "a.json"], 1, "there is no a.json; write it with --update-baseline"],
  [["web", "--update-baseline"], 2, "--update-baseline needs --baseline"],
  [["web", "--out", "out"], 2, "--out is for a TypeScript entry"],
])("refuses %j", (args, code, message) => {
  const { status, stderr } = project(chartIn("web/")).run(["check", ...args], ENV);
  expect([status, stderr]).toEqual([code, expect.stringContaining(message)]);
});

test("a signal ends it, with no Helm and no temporary folder left", async () => {
  const helm = '#!/bin/sh\necho $$ >> "$0.pids"\nexec sleep 600\n';
  const { folder, read } = project({ ...chartIn("web/"), helm, "tmp/.keep": "" });
  chmodSync(join(folder, "helm"), 0o755);
  const env = { PATH: process.env.PATH, HELM_BIN: join(folder, "helm"), TMPDIR: join(folder, "tmp") };
  const child = spawn(process.execPath, [BIN, "check", "web"], { cwd: folder, env });
  await vi.waitUntil(() => existsSync(join(folder, "helm.pids")) && read("helm.pids"), { timeout: 60_000 });
  child.kill("SIGTERM");
  expect(await once(child, "exit")).toEqual([null, "SIGTERM"]);
  expect(readdirSync(join(folder, "tmp"))).toEqual([".keep"]);
  for (const pid of read("helm.pids").trim().split("\n"))
    expect(() => process.kill(Number(pid), 0)).toThrow("ESRCH");
});
