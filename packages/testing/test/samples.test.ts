import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { mapping, raw, splice } from "@helmgen/core";
import {
  defineValues,
  each,
  entry,
  eq,
  fallback,
  fn,
  leaf,
  merge,
  omitEmpty,
  release,
  str,
  tpl,
  when,
  withValue,
} from "@helmgen/template";
import { helms } from "@helmgen/test-kit";
import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { checkChart } from "../src/index.js";
import { chartOf, check, configMap, HELM, pod, unreached } from "./support.js";

test.each(helms())(
  "a right chart with loosely declared values gets no false alarm from Helm $version",
  async (helm) => {
    const handler = z.object({ port: z.int() }).optional();
    const values = defineValues({
      suffix: "web",
      pullPolicy: "IfNotPresent",
      port: 80,
      size: "10",
      memory: z.string().optional(),
      labels: {},
      annotations: z.record(z.string(), z.string()).default({}),
      env: {},
      extraEnv: [],
      ports: [{ name: "metrics", port: 9090 }],
      mounts: [],
      resources: {},
      limits: z.record(z.string(), z.string()).default({}),
      liveness: {},
      readiness: z
        .object({ httpGet: handler, tcpSocket: handler, periodSeconds: z.int().optional() })
        .optional(),
      affinity: null,
      tolerations: [],
      volumes: [],
      sidecars: [],
      secret: z.string().optional(),
      encoded: z.string().optional(),
      email: z.email().optional(),
      code: z
        .string()
        .regex(/^[A-Z]{3}-\d+$/)
        .optional(),
      store: z
        .discriminatedUnion("type", [
          z.object({ type: z.literal("s3"), bucket: z.string() }),
          z.object({ type: z.literal("disk") }),
        ])
        .optional(),
      files: z.array(z.object({ name: z.string(), text: z.string() })).default([]),
      tree: leaf({
        $ref: "#/definitions/tree",
        definitions: { tree: { type: "object", properties: { next: { $ref: "#/definitions/tree" } } } },
      }),
    });
    const metadata = {
      name: str`${release.name}-${values.suffix}`,
      labels: merge(values.labels, { app: values.suffix }),
      annotations: omitEmpty(tpl(values.annotations)),
    };
    const container = {
      imagePullPolicy: values.pullPolicy,
      ports: [
        { name: "http", containerPort: values.port },
        each(values.ports, ({ name, port }) => ({ name, containerPort: port })),
      ],
      env: [each(values.env, (value, name) => ({ name, value })), ...values.extraEnv],
      volumeMounts: each(values.mounts, (mount) => ({
        name: mount.name,
        mountPath: mount.path,
        readOnly: when(mount.locked, true),
      })),
      resources: omitEmpty(values.resources),
      livenessProbe: omitEmpty(values.liveness),
      readinessProbe: values.readiness,
    };
    const second = {
      name: "second",
      image: "nginx",
      resources: {
        limits: values.limits,
        requests: { memory: values.memory, "ephemeral-storage": str`${values.size}Gi` },
      },
    };
    const { spec } = pod(container, {
      affinity: values.affinity,
      tolerations: values.tolerations,
      volumes: splice("toYaml .Values.volumes"),
    });
    const report = await check(
      values,
      [
        {
          ...pod({}),
          metadata,
          spec: { ...spec, containers: [...spec.containers, second, ...values.sidecars] },
        },
        {
          apiVersion: "v1",
          kind: "Secret",
          metadata,
          data: { a: withValue(values.secret, fn.b64enc), b: values.encoded },
        },
        configMap(
          merge(
            each(values.files, ({ name, text }) => entry(name, text)),
            {
              email: fallback(values.email, "none"),
              code: fallback(values.code, "none"),
              bucket: withValue(values.store, (store) => fallback(store.bucket, store.type)),
              tree: fn.toJson(values.tree),
            },
          ),
        ),
      ],
      { helm: helm.path },
    );
    expect(report.faults).toEqual([]);
    expect(report.warnings).toEqual([]);
    expect(unreached(report)).toEqual([]);
  },
);

test("finds what only awkward, absent or declared values show", async () => {
  const values = defineValues({
    on: false,
    note: "fine",
    build: 1,
    policy: z.enum(["Always", "Sometimes"]).default("Always"),
    path: z.string().optional(),
  });
  const annotations = { note: raw('"{{ .Values.note }}"') };
  const labels = { build: raw("{{ .Values.build | quote }}") };
  const container = { imagePullPolicy: values.policy, volumeMounts: [{ name: "a", mountPath: values.path }] };
  const { faults } = await check(
    values,
    when(values.on, {
      ...pod(container, { volumes: [{ name: "a" }] }),
      metadata: { name: "a", labels, annotations },
    }),
  );
  expect(faults.map(({ code, scenario }) => [code, scenario.values])).toEqual([
    ["INVALID_LABEL", { on: true, build: 10000000 }],
    ["INVALID_YAML", { on: true, note: expect.stringContaining('"') }],
    ["INVALID_FIELD", { on: true, policy: "Sometimes" }],
    ["MISSING_FIELD", { on: true }],
  ]);
});

test("gives true to a value of no type that is only tested", async () => {
  const values = defineValues({ debug: leaf({}) });
  const { faults } = await check(values, pod({ arg: when(values.debug, "-v") }));
  expect(faults.map(({ code, scenario }) => [code, scenario.values])).toEqual([
    ["UNKNOWN_FIELD", { debug: true }],
  ]);
});

test("renders the user's own values, and tells a fault from a refusal", async () => {
  const values = defineValues({ team: "a", other: 1 });
  const tree = configMap(
    { other: raw('{{ if eq .Values.team "none" }}{{ fail "pick a team" }}{{ end }}""') },
    { labels: { team: values.team } },
  );
  const own = { "a.yaml": "team: two words\nother: 5", "b.yaml": "team: no", "c.yaml": { team: "none" } };
  const { faults, warnings } = await check(values, tree, { values: own });
  expect(faults).toMatchObject([
    { code: "VALUES_REJECTED", message: expect.stringMatching(/^b\.yaml: .*team/s) },
    { code: "INVALID_LABEL", scenario: { values: { team: "two words" } } },
  ]);
  expect(warnings[0]).toEqual({
    code: "VALUES_REFUSED",
    message: expect.stringMatching(/c\.yaml.*pick a team/),
  });
  await expect(check(values, tree, { values: { "a.yaml": "a: 1\nb: [" } })).rejects.toMatchObject({
    code: "INVALID_YAML",
    origin: { file: "a.yaml", line: 2 },
  });
  await expect(check(values, tree, { values: { "a.yaml": "- 1" } })).rejects.toThrow("one mapping");
  await expect(check(values, tree, { crds: { "a.yaml": "a: 1" } })).rejects.toThrow(
    "no CustomResourceDefinition",
  );
});

test("warns of values that nothing reads", async () => {
  const values = defineValues({
    debug: false,
    db: { host: "a", port: 1 },
    idle: { a: 1, b: 2 },
    byHand: "",
    viaTpl: "",
    url: "{{ .Values.viaTpl }}",
    inFile: "",
  });
  const data = mapping({
    level: values.debug ? "debug" : "info",
    host: withValue(values.db, (db) => db.host),
    byHand: raw("{{ .Values.byHand | quote }}"),
    url: tpl(values.url),
  });
  const chart = chartOf(
    values,
    { "it.yaml": configMap(data) },
    { files: { "templates/_a.tpl": "{{ .Values.inFile }}" } },
  );
  const { warnings } = await checkChart(chart, { helm: HELM.path });
  expect(warnings.map(({ message }) => /values\.[\w.]+/.exec(message)[0])).toEqual([
    "values.debug",
    "values.db.port",
    "values.idle",
  ]);
});

test("invents nothing for hand-written documents, and whole resources where values hold them", async () => {
  const values = defineValues({
    extra: [],
    more: {},
    texts: z.array(z.string()).default([]),
    kind: z.enum(["Deployment", "DaemonSet"]).default("Deployment"),
    resources: {},
    byHand: leaf({
      type: "object",
      properties: { on: { type: "boolean" }, spec: {} },
      default: { on: false },
    }),
  });
  const labels = { app: "web" };
  const template = { metadata: { labels }, spec: pod({ resources: omitEmpty(values.resources) }).spec };
  const spec = { selector: { matchLabels: labels }, template };
  const templates = {
    "extra.yaml": [...tpl(values.extra), each(values.more, (resource) => resource), each(values.texts, tpl)],
    "workload.yaml": { apiVersion: "apps/v1", kind: values.kind, metadata: { name: "web" }, spec },
  };
  const byHand = `{{ if .Values.byHand.on }}
{ apiVersion: v1, kind: Namespace, metadata: { name: Web }, spec: {{ toJson .Values.byHand.spec }} }
{{ end }}`;
  const chart = chartOf(values, templates, { files: { "templates/own.yaml": byHand } });
  const report = await checkChart(chart, { helm: HELM.path });
  expect(report.faults).toMatchObject([{ code: "INVALID_NAME", args: ["--set-json", 'byHand={"on":true}'] }]);
  expect(unreached(report)).toEqual([]);
});

test("gives a hand-written file in the chart's folder only values that suit it", async () => {
  const folder = mkdtempSync(join(tmpdir(), "neighbours-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "templates"));
  const text = `apiVersion: v1
kind: Pod
metadata:
  name: web
spec:
  hostname: {{ .Values.host | default "web" }}
  hostAliases: {{ toJson .Values.aliases }}
  containers:
    - name: web
      image: {{ .Values.app.image | quote }}`;
  writeFileSync(join(folder, "templates/pod.yaml"), text);
  const values = defineValues({
    app: leaf({
      type: ["object", "null"],
      properties: { image: { type: "string" } },
      default: { image: "a" },
    }),
    host: leaf({ type: ["string", "boolean"], default: "" }),
    aliases: [],
  });
  const { faults, warnings } = await checkChart(chartOf(values, {}), { helm: HELM.path, folder });
  expect([faults, warnings]).toEqual([[], []]);
});

test("varies each of many values in one map, and takes back what it cannot use", async () => {
  const keys = Array.from({ length: 80 }, (_, index) => `k${index}`);
  const values = defineValues(Object.fromEntries(keys.map((key) => [key, 1])));
  const data = keys.map((key) => [key, when(eq(values[key], 7), when(eq(values.k0, 1), "both"), "other")]);
  const report = await check(values, configMap(Object.fromEntries(data)));
  expect(report.faults).toEqual([]);
  expect(unreached(report)).toEqual(["impossible: eq(values.k0, 1) is true"]);
});
