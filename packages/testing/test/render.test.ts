import { chmodSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { mapping, raw } from "@helmgen/core";
import { capabilities, defineValues, each, fail, release, str, when } from "@helmgen/template";
import { helms, typecheck, writeFiles } from "@helmgen/test-kit";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { renderChart } from "../src/index.js";
import { chartOf, configMap, HELM } from "./support.js";

const values = defineValues({ names: ["a"], text: "plain", stop: false, broken: false, twice: false });
const chart = chartOf(values, {
  "each.yaml": each(values.names, (name) => configMap({ text: values.text }, { name })),
  "cluster.yaml": {
    apiVersion: "v1",
    kind: "Secret",
    metadata: { name: release.name, namespace: release.namespace },
    stringData: mapping({
      kube: capabilities.kubeVersion.version,
      api: str`${capabilities.apiVersions.has("example.com/v1")} ${release.isUpgrade}`,
      stop: when(values.stop, fail("not like this")),
      broken: when(values.broken, raw("a: b")),
    }).append(when(values.twice, { kube: "again" })),
    unquoted: [raw("no"), raw("0755"), raw("1:30")],
  },
});

describe.each(helms())("Helm $version", ({ path: helm }) => {
  test("renders with values, a release, a namespace and capabilities, and reads as Kubernetes does", async () => {
    const { manifests, find } = await renderChart(chart, {
      helm,
      values: { names: ["a", "b"], text: 'no\n---\n# Source: web/x\n"😀"' },
      release: "shop",
      namespace: "prod",
      kubeVersion: "1.30.1",
      apiVersions: ["example.com/v1"],
      isUpgrade: true,
    });
    expect(manifests).toHaveLength(3);
    expect(find("ConfigMap", "b").data).toEqual({ text: 'no\n---\n# Source: web/x\n"😀"' });
    expect(find("Secret")).toMatchObject({
      metadata: { name: "shop", namespace: "prod" },
      stringData: { kube: "v1.30.1", api: "true true" },
      unquoted: [false, 493, "1:30"],
    });
    expect(() => find("ConfigMap")).toThrow("more than one ConfigMap: ConfigMap/a, ConfigMap/b");
    expect(() => find("ConfigMap", "c")).toThrow(/no ConfigMap "c"; the chart rendered .*ConfigMap\/a/);
  });

  test.each([
    [{ stop: true }, "HELM_FAILED", "not like this", ["stringData", "stop"]],
    [{ broken: true }, "HELM_FAILED", "mapping values are not allowed", ["stringData", "broken"]],
    [{ twice: true }, "REPEATED_KEY", '"kube" is there twice', ["stringData", "kube"]],
  ])("fails for %j with the cause and the node's path", async (given, code, message, path) => {
    await expect(renderChart(chart, { helm, values: given })).rejects.toMatchObject({
      code,
      message: expect.stringContaining(message),
      path: ["templates/cluster.yaml", ...path],
    });
  });
});

test("bounds Helm's time, can be aborted, ignores the user's namespace, and leaves no files", async () => {
  const folder = mkdtempSync(join(tmpdir(), "helmgen-"));
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  });
  writeFiles(folder, { slow: "#!/bin/sh\nexec sleep 100\n" });
  const slow = join(folder, "slow");
  chmodSync(slow, 0o755);
  vi.stubEnv("TMPDIR", folder).stubEnv("HELM_NAMESPACE", "mine");

  expect((await renderChart(chart, { helm: HELM.path })).find("Secret").metadata.namespace).toBe("default");
  await expect(renderChart(chart, { helm: slow, timeout: 50 })).rejects.toMatchObject({
    code: "HELM_TIMEOUT",
  });
  await expect(renderChart(chart, { helm: slow, signal: AbortSignal.timeout(50) })).rejects.toMatchObject({
    name: "TimeoutError",
  });
  await expect(renderChart(chart, { helm: join(folder, "none") })).rejects.toMatchObject({
    code: "HELM_NOT_FOUND",
  });
  expect(readdirSync(folder)).toEqual(["slow"]);
});

test("types the values by the chart's own", () => {
  const source = `import { defineChart } from "@helmgen/chart";
import { defineValues } from "@helmgen/template";
import { renderChart } from "../dist/index.js";
const chart = defineChart({ name: "a", version: "1.0.0", values: defineValues({ n: 1, image: { tag: "a", pull: true } }) });
renderChart(chart, { values: { image: { tag: "b" }, n: null } });
renderChart(defineChart({ name: "a", version: "1.0.0" }), { values: { any: 1 } });
renderChart(chart, { values: { n: "1" } });
renderChart(chart, { values: { image: { tga: "b" } } });`;
  expect(typecheck(import.meta.dirname, { "typed.ts": source }).map(({ line }) => line)).toEqual([7, 8]);
});
