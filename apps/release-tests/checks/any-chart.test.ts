import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { helms, writeFiles } from "@helmgen/test-kit";
import { expect, inject, it } from "vitest";
import { emptyProject, install, run } from "./support/shell.js";

const chartWith = (folder, protocol) => ({
  [`${folder}/Chart.yaml`]: "apiVersion: v2\nname: web\nversion: 1.0.0\n",
  [`${folder}/values.yaml`]: "metrics: false\n",
  [`${folder}/templates/service.yaml`]: `apiVersion: v1
kind: Service
metadata:
  name: {{ .Release.Name }}
spec:
  ports:
    - name: http
      port: 80
    {{- if .Values.metrics }}
    - name: metrics
      port: 9090
      ${protocol}: TCP
    {{- end }}
`,
});

it("checks, compares and imports a hand-written chart with only the command installed", async () => {
  const { "@helmgen/cli": cli, ...others } = inject("tarballs");
  // The overrides stand in for a registry, and install nothing that the command does not ask for.
  const overrides = Object.fromEntries(Object.entries(others).map(([name, path]) => [name, `file:${path}`]));
  const home = emptyProject({ "package.json": JSON.stringify({ name: "user", private: true, overrides }) });
  await install(home, [cli]);
  expect(readdirSync(join(home, "node_modules/@helmgen"))).not.toContain("comments");
  writeFiles(home, { ...chartWith("good", "protocol"), ...chartWith("bad", "protocl") });
  const helmgen = (...args) => run(home, "npx", ["--no", "helmgen", ...args], { HELM_BIN: helms()[0].path });

  expect(await helmgen("check", "good")).toMatch(/no faults .* 2 of 2 branches/);
  await expect(helmgen("check", "bad")).rejects.toThrow(/UNKNOWN_FIELD.*bad\/templates\/service.yaml:12/s);
  expect(await helmgen("diff", "good", "good")).toMatch(/^no differences/);
  await expect(helmgen("diff", "good", "bad")).rejects.toThrow(/NOW_INVALID.*--set metrics=true/s);

  await helmgen("import", "good", "--out", "web");
  expect(readFileSync(join(home, "web/templates/service.ts"), "utf8")).toContain("when(values.metrics");
  expect(await helmgen("diff", "good", "web/chart.ts")).toMatch(/^no differences/);
});
