import { join } from "node:path";
import { typecheck } from "@helmgen/test-kit";
import { expect, it } from "vitest";

const PRELUDE = `
import { define, defineValues, each, fallback, merge, not, release, str, type Templated, when } from "@helmgen/template";
import type { IServiceMonitor } from "@kubernetes-models/prometheus-operator/monitoring.coreos.com/v1";
import type { Deployment, IDeployment } from "kubernetes-models/apps/v1";
import { z } from "zod";
import { k8s } from "./dist/index.js";

const values = defineValues({
  replicas: z.int().min(0).default(2).describe("Number of pods."),
  image: { repository: "nginx", tag: z.string().optional() },
  autoscaling: { enabled: false },
  env: z.record(z.string(), z.string()).default({}),
  podLabels: z.record(z.string(), z.string()).default({}),
  probe: k8s.values.livenessProbe({ httpGet: { port: "http" } }),
  numbered: k8s.values.livenessProbe({ tcpSocket: { port: 80 } }),
  stray: k8s.values.livenessProbe({ httpGet: { port: "web" } }),
  variables: k8s.values.env(),
  extraEnv: k8s.values.extraEnv(),
  extraPorts: k8s.values.extraPorts(),
  config: k8s.values.config(),
  rbac: k8s.values.rbac(),
  objects: k8s.values.extraObjects(),
});
const selector = define("selector", { app: release.name });
const app = k8s.app();
const ports = k8s.ports([{ name: "http", port: 80 }, { name: "metrics", port: 9090 }], values.extraPorts);
const monitor = k8s.customResource<IServiceMonitor>("monitoring.coreos.com/v1", "ServiceMonitor");
const team = k8s.extend({ name: "team", presets: { image: (name: "a" | "b") => name, twice: (n: number) => n * 2 } });
`;

const DEPLOYMENT = `{
  apiVersion: "apps/v1",
  kind: "Deployment",
  metadata: { name: str\`\${release.name}-web\` },
  spec: {
    replicas: when(not(values.autoscaling.enabled), values.replicas),
    selector: { matchLabels: selector() },
    template: {
      metadata: { labels: merge(values.podLabels, selector()) },
      spec: {
        containers: [{
          name: "web",
          image: str\`\${values.image.repository}:\${fallback(values.image.tag, "latest")}\`,
          env: each(values.env, (value, name) => ({ name, value })),
        }],
      },
    },
  },
}`.replaceAll("\n", "");

const deployment = (from = "", to = "", type = "Deployment") =>
  `const it: Templated<${type}> = ${DEPLOYMENT.replace(from, to)}`;
const container = (fields) => `k8s.resource("Pod")({ spec: { containers: [{ name: "a", ${fields} }] } })`;

const ACCEPTED = [
  deployment(),
  'k8s.resource("PodDisruptionBudget", when(values.autoscaling.enabled, "policy/v1", "policy/v1beta1"))({ spec: { minAvailable: 1 } })',
  'k8s.customResource<IServiceMonitor>(values.image.repository, "ServiceMonitor")',
  deployment("", "", "IDeployment"),
  container("livenessProbe: k8s.probe(values.probe, ports), startupProbe: k8s.probe(values.numbered)"),
  container(
    'readinessProbe: k8s.probe({ tcpSocket: { port: ports.name("metrics") }, periodSeconds: values.replicas }, ports)',
  ),
  container('readinessProbe: k8s.probe({ httpGet: { port: "http", path: values.image.repository } }, ports)'),
  container(
    'env: [...k8s.env({ A: 1, B: { secretKeyRef: { name: app.fullname, key: "b" } } }, values.variables), ...values.extraEnv]',
  ),
  container("...k8s.image(values.image), resources: { limits: { cpu: 1 } }"),
  'k8s.service(app, ports.only("http"), { type: when(values.autoscaling.enabled, "NodePort", "ClusterIP") })',
  'k8s.service({ fullname: "web", selectorLabels: { app: "web" } }, [{ name: "http", port: 80 }])',
  "k8s.secret(app, values.config, { existing: values.image.tag }); k8s.extraObjects(values.objects)",
  "k8s.rbac(app, k8s.serviceAccountName(app), values.rbac)",
  'monitor({ spec: { selector: {}, endpoints: [{ port: ports.name("metrics") }] } })',
  'const more = define("more", [when(values.autoscaling.enabled, each(values.env, (image, name) => ({ name, image })))]); k8s.resource("Pod")({ spec: { containers: more() } })',
  'k8s.resource("CustomResourceDefinition")({ spec: { group: "a", scope: "Cluster", names: { kind: "A", plural: "as" }, versions: [{ name: "v1", served: true, storage: true, schema: { openAPIV3Schema: { type: "array", items: { properties: { a: { type: "string" } } } } } }] } })',
  'const n: number = team.extend({ name: "b" }).twice(1); team.image("a")',
];

const REFUSED = [
  [deployment("replicas:", "replica:"), /'replica' does not exist/],
  [deployment("image:", "imag:"), /'imag' does not exist/],
  [deployment("({ name, value })", "({ name, valeu: value })"), /unknownField: "valeu"/],
  [deployment("values.replicas", "values.image.repository"), /string/],
  [container("env: each(values.env, (value, name) => ({ name, valeu: value }))"), /unknownField: "valeu"/],
  [
    container("ports: when(values.autoscaling.enabled, [{ containerPort: 1, protocl: 1 }])"),
    /unknownField: "protocl"/,
  ],
  [container('imagePullPolicy: "Sometimes"'), /"Sometimes"/],
  ['k8s.resource("Deploymnet")({})', /"Deploymnet"/],
  ['k8s.resource("Service")({ sepc: {} })', /'sepc' does not exist/],
  ['k8s.probe({ httpGet: { port: "htp" } }, ports)', /"htp"/],
  ['k8s.service(app, ports.only("htp"))', /"htp"/],
  ['k8s.ingress(app, ports.only("http").number("metrics"), { hosts: [] })', /"metrics"/],
  ['monitor({ spec: { selector: {}, endpoints: [{ prot: "a" }] } })', /'prot' does not exist/],
  ['k8s.customResource<IServiceMonitor>("monitoring.coreos.com/v2", "ServiceMonitor")', /v2/],
  ['team.image({ repository: "a" })', /"a" \| "b"/],
  ['k8s.extend({ name: "a", defaults: { image: { regsitry: "a" } } })', /'regsitry' does not exist/],
];

const STRAY = "k8s.probe(values.stray, ports)";

const cases = [STRAY, ...ACCEPTED, ...REFUSED.map(([code]) => code)];
const first = PRELUDE.split("\n").length;
const faults = typecheck(join(import.meta.dirname, ".."), {
  "cases.ts": PRELUDE + cases.map((code) => `{ ${code} }`).join("\n"),
});
const messages = (code) =>
  faults.filter(({ line }) => line === first + cases.indexOf(code)).map(({ message }) => message);

it("compiles the declarations", () => {
  expect(faults.filter(({ line }) => line < first)).toEqual([]);
});

it.each(ACCEPTED)("accepts case %#", (code) => {
  expect(messages(code)).toEqual([]);
});

it.each(REFUSED)("refuses case %#, and names the fault in at most five lines", (code, pattern) => {
  expect(messages(code)).toContainEqual(expect.stringMatching(pattern));
  for (const message of messages(code)) expect(message.split("\n").length).toBeLessThanOrEqual(5);
});

it("refuses a probe whose default names an undeclared port", () => {
  expect(messages(STRAY)).toEqual([expect.stringContaining('"web"')]);
});
