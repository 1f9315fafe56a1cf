import { defineValues } from "@helmgen/template";
import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { k8s } from "../src/index.js";
import { data, fault, render } from "./support.js";

const team = k8s.extend({
  name: "team",
  defaults: { persistence: { size: "2Gi" }, cronJob: { timeZone: "UTC" } },
});
const STORAGE = {
  usual: {},
  named: { storageClass: "fast" },
  classless: { storageClass: "-" },
  existing: { existingClaim: "theirs" },
  off: { enabled: false, existingClaim: "theirs" },
};
const eachStorage = (map) => Object.fromEntries(Object.keys(STORAGE).map((name) => [name, map(name)]));

const values = defineValues({
  ...eachStorage(() => team.values.persistence()),
  backup: team.values.cronJob({ schedule: "0 3 * * *" }),
  migration: k8s.values.hookJob(),
  policy: k8s.values.networkPolicy({ enabled: true }),
  monitor: k8s.values.serviceMonitor({ enabled: true }),
  debug: false,
});
const app = k8s.app();
const pods = (fields) => ({ spec: { containers: [{ name: "a", image: "a", ...fields }] } });
const LONG = `${"a".repeat(26)}.${"b".repeat(26)}`;

describe.each(helms())("Helm $version", (helm) => {
  it("keeps data on a new claim, an existing one or an emptyDir, for all pods or for each", () => {
    const uses = (perPod) =>
      eachStorage((name) => {
        const { claim, volume, mount } = k8s.persistence(app, values[name], { mountPath: "/data", perPod });
        return { claim, volume, mount };
      });
    const { shared, own } = data(helm, values, { shared: uses(false), own: uses(true) }, STORAGE);
    const mount = { name: "data", mountPath: "/data" };
    const spec = { accessModes: ["ReadWriteOnce"], resources: { requests: { storage: "2Gi" } } };
    for (const { usual, named, classless, existing, off } of [shared, own]) {
      expect([usual, named, classless].map(({ claim }) => claim.spec)).toEqual([
        spec,
        { ...spec, storageClassName: "fast" },
        { ...spec, storageClassName: "" },
      ]);
      expect(existing).toEqual({
        mount,
        volume: { name: "data", persistentVolumeClaim: { claimName: "theirs" } },
      });
      expect(off).toEqual({ mount, volume: { name: "data", emptyDir: {} } });
    }
    expect(shared.usual.volume.persistentVolumeClaim.claimName).toBe(shared.usual.claim.metadata.name);
    expect(own.usual).not.toHaveProperty("volume");
    expect(own.usual.claim.metadata).toEqual({
      name: "data",
      labels: { "app.kubernetes.io/name": "shop", "app.kubernetes.io/instance": "release" },
    });
  });

  // A cluster refuses a new name for what it runs. No release may change what this test expects.
  it("shortens the names that must fit, and keeps those of two components apart", () => {
    const namesOf = (owner) => ({
      set: k8s.statefulSet(owner, pods()),
      service: k8s.headlessService(owner).resource,
      cron: k8s.cronJob(owner, pods(), values.backup),
      scaler: k8s.autoscaler(owner, { maxReplicas: 2 }, "StatefulSet"),
    });
    const tree = [
      app.component("db"),
      app.component("nightly-backup"),
      { fullname: "web", selectorLabels: { a: "b" } },
    ];
    const rendered = data(helm, values, tree.map(namesOf), {}, { release: LONG });
    expect(
      rendered.map(({ set, service, cron }) => [set, service, cron].map(({ metadata }) => metadata.name)),
    ).toEqual([
      [
        "aaaaaaaaaaaaaaaaaaaaa-feb2d8d4-bbbbbbbbbbbbb-shop-db",
        "aaaaaaaaaaaaaaaaaaaaaaaaaa-a2d97f48-bbbbbbbbb-shop-db-headless",
        "aaaaaaaaaaaaaaaaaaaaa-17da3cf2-bbbbbbbbbbbbb-shop-db",
      ],
      [
        "aaaaaaaaaaaaaaaaaaaaa-721afbde-bbbbbb-nightly-backup",
        "aaaaaaaaaaaaaaaaaaaaaaaaaa-01b1d903-bb-nightly-backup-headless",
        "aaaaaaaaaaaaaaaaaaaaa-45090809-bbbbbb-nightly-backup",
      ],
      ["web", "web-headless", "web"],
    ]);
    for (const { set, service, scaler } of rendered) {
      expect(set.spec.serviceName).toBe(service.metadata.name);
      expect(scaler.spec.scaleTargetRef.name).toBe(set.metadata.name);
      expect(service.spec).toMatchObject({ clusterIP: "None", selector: set.spec.selector.matchLabels });
    }
    expect(rendered[2].cron.spec).toEqual({
      schedule: "0 3 * * *",
      timeZone: "UTC",
      suspend: false,
      concurrencyPolicy: "Forbid",
      jobTemplate: {
        spec: {
          template: { metadata: { labels: { a: "b" } }, spec: { restartPolicy: "Never", ...pods().spec } },
        },
      },
    });
  });

  it("makes a hook's account, role and copies before its Job, under names of their own", () => {
    const config = k8s.configMap(app, { a: 1 });
    const rules = [{ apiGroups: [""], resources: ["pods"], verbs: ["get"] }];
    const template = (copy) =>
      pods({ envFrom: [config, config].map((it) => ({ configMapRef: { name: copy(it).name } })) });
    const trees = {
      own: k8s.hookJob(app, template, values.migration, { weight: 5, rules }),
      theirs: k8s.hookJob(
        app.component("cleanup"),
        pods(),
        { serviceAccount: { create: false, name: "theirs" } },
        { events: ["pre-delete"] },
      ),
    };
    const { own, theirs } = render(helm, values, trees, {
      migration: { serviceAccount: { annotations: { a: "b" } } },
    });
    expect(
      own.map(
        ({ kind, metadata }) => `${kind} ${metadata.name} ${metadata.annotations["helm.sh/hook-weight"]}`,
      ),
    ).toEqual([
      "ServiceAccount release-shop-hook 4",
      "ConfigMap release-shop-hook-1 4",
      "Role release-shop-hook 4",
      "RoleBinding release-shop-hook 4",
      "Job release-shop 5",
    ]);
    expect(own[0].metadata.annotations).toMatchObject({ a: "b", "helm.sh/hook": "pre-install,pre-upgrade" });
    expect(own[1].data).toEqual({ a: "1" });
    expect(own[4].spec.template.spec).toMatchObject({
      serviceAccountName: "release-shop-hook",
      containers: [{ envFrom: Array(2).fill({ configMapRef: { name: "release-shop-hook-1" } }) }],
    });
    expect(theirs).toMatchObject({
      metadata: { annotations: { "helm.sh/hook": "pre-delete" } },
      spec: { template: { spec: { serviceAccountName: "theirs" } } },
    });
  });

  it("opens and scrapes the declared ports alone", () => {
    const switched = { name: "debug", port: 6060, when: values.debug };
    const ports = k8s.ports([{ name: "http", port: 80, containerPort: 8080 }, switched]);
    const tree = {
      open: k8s.networkPolicy(app, ports),
      closed: k8s.networkPolicy(app, ports, values.policy),
      portless: k8s.networkPolicy(app, [switched]),
      monitor: k8s.serviceMonitor(app, ports.name("http"), values.monitor),
    };
    const more = { to: [{ ipBlock: { cidr: "10.0.0.0/8" } }] };
    const { open, closed, portless, monitor } = data(helm, values, tree, {
      policy: { allowExternal: false, allowExternalEgress: false, extraEgress: [more] },
      monitor: { labels: { release: "prometheus" }, interval: "30s" },
    });
    const http = [{ port: 8080, protocol: "TCP" }];
    const release = [{ podSelector: { matchLabels: { "app.kubernetes.io/instance": "release" } } }];
    const { podSelector } = open.spec;
    expect(open.spec).toEqual({ podSelector, policyTypes: ["Ingress"], ingress: [{ ports: http }] });
    expect(portless.spec).toEqual({ podSelector, policyTypes: ["Ingress"] });
    expect(closed.spec).toMatchObject({
      policyTypes: ["Ingress", "Egress"],
      ingress: [{ ports: http, from: release }],
      egress: [{ ports: [{ port: 53 }, { port: 53 }] }, { to: release }, more],
    });
    expect(monitor.metadata.labels.release).toBe("prometheus");
    expect(monitor.spec).toMatchObject({
      selector: podSelector,
      endpoints: [
        {
          port: "http",
          path: "/metrics",
          interval: "30s",
          relabelings: [{ action: "keep", regex: "release-shop" }],
        },
      ],
    });
  });
});

it("refuses a hook's unknown event, a copy of what is no ConfigMap or Secret, and a volume that is not mounted", () => {
  expect(() => k8s.hookJob(app, pods(), {}, { events: ["pre-instal"] })).toThrow(
    fault("INVALID_PRESET", /pre-instal/),
  );
  expect(() => k8s.hookJob(app, (copy) => copy({ name: "a" }))).toThrow(fault("INVALID_PRESET", /copy/));
  expect(() => k8s.persistence(app, { size: "1Gi" }, {})).toThrow(fault("INVALID_PRESET", /mountPath/));
});
