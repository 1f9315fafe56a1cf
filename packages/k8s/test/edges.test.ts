import { chart, defineValues, omitEmpty, release } from "@helmgen/template";
import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { k8s } from "../src/index.js";
import { chartFiles, data, fault, render, underAliases } from "./support.js";

const on = { enabled: true };
const values = defineValues({
  ...k8s.values.names(),
  namespaceOverride: k8s.values.namespaceOverride(),
  resources: k8s.values.resources(),
  podLabels: k8s.values.podLabels(),
  ...k8s.values.scheduling(),
  autoscaling: k8s.values.autoscaling(on),
  ingress: k8s.values.ingress(on),
  templated: k8s.values.ingress({ ...on, hosts: [{ host: "{{ .Release.Name }}.test" }] }),
  httpRoute: k8s.values.httpRoute(on),
  rbac: k8s.values.rbac({ rules: [{ apiGroups: [""], resources: ["pods"], verbs: ["get"] }] }),
  extra: k8s.values.extraObjects([], { tpl: false }),
  metrics: true,
});
const app = k8s.app(values);
const http = [{ name: "http", port: 80 }];

describe.each(helms())("Helm $version", (helm) => {
  it("leaves out null entries, and leads a route without rules to the Service", () => {
    const tree = {
      resources: omitEmpty(values.resources),
      ...k8s.scheduling(values),
      labels: app.component("web").podLabels(values.podLabels),
      route: k8s.httpRoute(app, 80, values.httpRoute),
    };
    const { resources, nodeSelector, labels, route } = data(helm, values, tree, {
      resources: { requests: { cpu: "100m" }, limits: { cpu: null, memory: "1Gi" } },
      nodeSelector: { disk: null, spot: "" },
      podLabels: { tier: null },
      httpRoute: { rules: [], annotations: { a: null, b: "c" } },
      templated: { hosts: [{ host: "{{ .Release.Namespace }}.test" }] },
    });
    expect(resources).toEqual({ requests: { cpu: "100m" }, limits: { memory: "1Gi" } });
    expect([nodeSelector, route.metadata.annotations]).toEqual([{ spot: "" }, { b: "c" }]);
    expect(labels).not.toHaveProperty("tier");
    expect(route.spec.rules).toEqual([{ backendRefs: [{ name: "release-shop", port: 80, weight: 1 }] }]);
  });

  it("names each value that could never work", () => {
    const given = {
      fullnameOverride: "a..b",
      autoscaling: { minReplicas: 0 },
      ingress: { hosts: [{ paths: [{ pathType: "Prefix" }] }] },
      httpRoute: { rules: [{ filters: [{ type: "RequestRedirect" }] }] },
    };
    const refused = () => helm.template(chartFiles(values, {}), { values: given });
    expect(refused).toThrow(/^(?=.*fullnameOverride)(?=.*minReplicas)(?=.*\bpath\b)(?=.*backendRefs)/s);
  });

  it.each([
    [{ autoscaling: { minReplicas: 3, maxReplicas: 2 } }, "minReplicas is above maxReplicas"],
    [{ ingress: { hosts: [] } }, "an Ingress needs hosts"],
    [{ ingress: { className: "a", annotations: { "kubernetes.io/ingress.class": "b" } } }, "className and"],
    [{ metrics: false }, "a Service needs a port"],
  ])("stops under %j", (given, message) => {
    const all = [
      k8s.autoscaler(app, values.autoscaling),
      k8s.ingress(app, 80, values.ingress),
      k8s.service(app, [{ name: "metrics", port: 9090, when: values.metrics }]),
    ];
    expect(() => helm.template(chartFiles(values, { all }), { values: given })).toThrow(message);
  });

  it("gives valid names under any alias, and the selector that it gave before", () => {
    const tree = { full: app.fullname, container: k8s.dnsLabel(chart.name), label: app.name };
    const rendered = helm.render(
      underAliases(chartFiles(values, { it: tree }), ["frontEnd", "back_end", "api"]),
    );
    expect(Object.values(rendered).flat()).toEqual(
      expect.arrayContaining([
        { full: "release-frontend", container: "frontend", label: "frontEnd" },
        { full: "release-back-end", container: "back-end", label: "back_end" },
        { full: "release-api", container: "api", label: "api" },
      ]),
    );
  });

  it("puts the namespace on every namespaced resource, and wherever one names it", () => {
    const placed = k8s.app(values, { namespace: values.namespaceOverride });
    const db = placed.component("db");
    const pods = { spec: { containers: [{ name: "a", image: "a" }] } };
    const trees = {
      namespaced: [
        k8s.service(placed, http),
        k8s.ingress(placed, 80, values.ingress),
        k8s.httpRoute(placed, 80, values.httpRoute),
        k8s.autoscaler(placed, values.autoscaling),
        k8s.disruptionBudget(placed),
        k8s.serviceAccount(placed),
        k8s.testPod(placed, 80),
        k8s.networkPolicy(placed, http),
        k8s.configMap(db, { a: 1 }).resource,
        k8s.generatedSecret(db).resource,
        k8s.persistence(db, { size: "1Gi" }, { mountPath: "/a" }).claim,
        k8s.headlessService(db).resource,
        k8s.statefulSet(db, pods),
        k8s.cronJob(db, pods, { schedule: "@daily" }),
        k8s.hookJob(db, pods, {}, { rules: values.rbac.rules }),
      ],
      monitor: k8s.serviceMonitor(placed, "http", { namespace: "monitoring" }),
      wide: [
        k8s.rbac(placed, "robot", values.rbac),
        k8s.resource("PriorityClass")({ metadata: placed.metadata() }),
      ],
      other: {
        notes: k8s.notes(placed, 80),
        own: k8s.app(values, { namespace: release.namespace }).metadata(),
      },
    };
    const given = { namespaceOverride: "shop", rbac: { clusterWide: true } };
    const { namespaced, monitor, wide, other } = render(helm, values, trees, given);
    expect(namespaced.map(({ metadata }) => metadata.namespace)).toEqual(Array(18).fill("shop"));
    expect(wide.map(({ metadata }) => metadata.namespace)).toEqual(Array(3).fill(undefined));
    expect(wide.find(({ subjects }) => subjects)).toMatchObject({
      metadata: { name: "shop:release-shop" },
      subjects: [{ namespace: "shop" }],
    });
    expect([monitor.metadata.namespace, monitor.spec.namespaceSelector]).toEqual([
      "monitoring",
      { matchNames: ["shop"] },
    ]);
    expect(other).toMatchObject({
      notes: expect.stringContaining("--namespace shop "),
      own: { namespace: "default" },
    });
  });

  it("passes extra objects through untouched, and has a test pod for a restricted namespace", () => {
    const alert = { apiVersion: "v1", kind: "ConfigMap", data: { text: "Disk full on {{ $labels.node }}" } };
    const trees = {
      extra: k8s.extraObjects(values.extra, { tpl: false }),
      test: k8s.testPod(app, 80, { restricted: true }),
    };
    const { extra, test } = render(helm, values, trees, { extra: [alert] });
    expect(extra).toEqual(alert);
    expect(test.spec).toMatchObject({
      securityContext: { ...k8s.restricted().pod, runAsUser: 65534 },
      containers: [{ command: ["wget", "-O", "/dev/null"], securityContext: k8s.restricted().container }],
    });
  });
});

it("refuses a namespace that Kubernetes would", () => {
  expect(() => k8s.app({}, { namespace: "a.b" })).toThrow(fault("INVALID_NAME", /namespace/));
});
