import { defineValues, each, fn, omitEmpty, release, str, when } from "@helmgen/template";
import { expect, test } from "vitest";
import { z } from "zod";
import { checkChart } from "../src/index.js";
import {
  autoscaler,
  backend,
  budget,
  claim,
  cronJob,
  hook,
  ingress,
  job,
  monitor,
  resource,
  service,
  workload,
} from "./resources.js";
import { chartOf, check, HELM, pod, unreached } from "./support.js";

const shown = ({ faults }) => faults.map(({ code, args }) => [code, ...args].join(" "));

test("values that are made up cause no fault among fields that must agree", async () => {
  const values = defineValues({
    volumes: [{ name: "data", emptyDir: {} }],
    mounts: [],
    requests: { cpu: "100m" },
    nodePort: z.int().optional(),
    least: 1,
    minute: z.string().optional(),
    schedule: z.string(),
    interval: z.string().optional(),
    port: 80,
    size: "1Gi",
    available: z.union([z.int(), z.string()]).optional(),
  });
  const volumeMounts = [{ name: "data", mountPath: "/data" }, ...values.mounts];
  const report = await check(values, [
    pod(
      { volumeMounts, resources: { requests: values.requests, limits: { cpu: "200m" } } },
      { volumes: omitEmpty(values.volumes) },
    ),
    service({ ports: [{ name: "http", port: 80, nodePort: values.nodePort }] }),
    ingress({ backend: backend({ number: values.port }) }),
    autoscaler({ minReplicas: values.least }),
    cronJob(values.schedule),
    when(values.minute, cronJob(str`${values.minute} * * * *`)),
    monitor([{ interval: values.interval }]),
    claim({ resources: { requests: { storage: values.size } } }),
    budget({ minAvailable: values.available, maxUnavailable: 1 }),
  ]);
  expect(report.faults).toEqual([]);
  expect(unreached(report)).toEqual([]);
});

test("the chart's own faults are found beside made-up values, and so are those of a values file", async () => {
  const values = defineValues({
    cache: false,
    volumes: [],
    ports: [],
    least: 1,
    type: z.enum(["ClusterIP", "ExternalName"]).default("ClusterIP"),
  });
  const report = await check(
    values,
    [
      pod(
        { volumeMounts: when(values.cache, [{ name: "cache", mountPath: "/a" }]) },
        { volumes: omitEmpty(values.volumes) },
      ),
      service({
        type: values.type,
        ports: [{ name: "http", port: 80 }, each(values.ports, (port) => ({ port }))],
      }),
      autoscaler({ minReplicas: values.least }),
    ],
    { values: { "prod.yaml": "least: 5" } },
  );
  expect(shown(report).sort()).toEqual([
    "INVALID_FIELD --set-json least=5",
    'INVALID_FIELD --set-json type="ExternalName"',
    expect.stringMatching(/^MISSING_FIELD --set-json ports=\[\d+\]$/),
    "UNKNOWN_REFERENCE --set-json cache=true",
  ]);
});

test("a switch that needs a second value is a warning, unless a values file leaves that out", async () => {
  const values = defineValues({ on: false, hosts: z.array(z.string()).default([]) });
  const tree = when(values.on, ingress({}, {}, { rules: each(values.hosts, (host) => ({ host })) }));
  expect(await check(values, tree)).toMatchObject({
    faults: [],
    warnings: [
      { code: "VALUE_NEEDED", message: expect.stringContaining("needs values.hosts for spec.rules") },
    ],
  });
  expect(shown(await check(values, tree, { values: { "a.yaml": { on: true } } }))).toEqual([
    "MISSING_FIELD --set-json on=true",
  ]);
});

test("the keys of a map that become numbers are made up as numbers", async () => {
  const values = defineValues({ open: {} });
  const ports = each(values.open, (_, key) => ({ name: str`tcp-${key}`, port: fn.toInteger(key) }));
  const report = await check(values, service({ ports }));
  expect(report).toMatchObject({ faults: [], warnings: [{ code: "VALUE_NEEDED" }] });
  expect(unreached(report)).toEqual([]);
});

test("a render is judged as a whole, with the chart's version and the longest release name", async () => {
  const values = defineValues({ backup: false });
  const report = await check(values, [
    job({ serviceAccountName: "web" }, {}, hook("pre-install")),
    resource("v1", "ServiceAccount"),
    workload("StatefulSet", { serviceName: "web-1.0.0" }),
    when(values.backup, { ...cronJob("@daily"), metadata: { name: release.name } }),
  ]);
  expect(shown(report).sort()).toEqual([
    "HOOK_ORDER",
    "IMMUTABLE_FIELD",
    expect.stringMatching(/^INVALID_NAME --set-json backup=true --release=[a-z-]{53}$/),
  ]);
});

test("kubeVersion is what Helm renders for, and what is validated against", async () => {
  const template = (apiVersion) =>
    `{ apiVersion: ${apiVersion}, kind: PodDisruptionBudget, metadata: { name: "a{{ .Capabilities.KubeVersion.Minor }}" } }`;
  const run = (apiVersion, kubeVersion) =>
    checkChart(chartOf(undefined, {}, { files: { "templates/a.yaml": template(apiVersion) } }), {
      helm: HELM.path,
      kubeVersion,
    });
  expect((await run("policy/v1beta1", "1.24")).faults).toEqual([]);
  expect((await run("policy/v1beta1", "v1.25.3-eks-1")).faults).toMatchObject([{ code: "REMOVED_API" }]);
  const asking =
    '{{ ternary "policy/v1" "policy/v1beta1" (.Capabilities.APIVersions.Has "policy/v1/PodDisruptionBudget") }}';
  expect((await run(asking)).faults).toEqual([]);
  await expect(run("policy/v1", "latest")).rejects.toMatchObject({ code: "INVALID_OPTION" });
});
