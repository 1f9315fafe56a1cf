import { stringify } from "@helmgen/core";
import { defineValues, each, entry, files, fn, namedTemplates, required, when } from "@helmgen/template";
import { helms } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import { k8s } from "../src/index.js";
import { data, fault, render } from "./support.js";

const rules = [{ apiGroups: [""], resources: ["pods"], verbs: ["get"] }];
const values = defineValues({
  config: k8s.values.config({ size: 10000000, old: "x" }),
  password: "",
  existing: "",
  rbac: k8s.values.rbac({ rules }),
  budget: k8s.values.disruptionBudget({ enabled: true }),
  service: k8s.values.service(),
  ingress: k8s.values.ingress(),
  httpRoute: k8s.values.httpRoute(),
  extra: k8s.values.extraObjects(),
});
const app = k8s.app();
const plain = { fullname: "web", selectorLabels: { app: "web" } };

describe.each(helms())("Helm $version", (helm) => {
  it("changes a checksum with the data, and with nothing else", () => {
    const config = k8s.configMap(app, values.config);
    const first = data(helm, values, config, { config: { old: null, on: true } });
    expect(first.resource.data).toEqual({ size: "10000000", on: "true" });
    expect(first.name).toBe("release-shop");
    const checksum = (given) => data(helm, values, config, { config: given }, { version: "2.0.0" }).checksum;
    expect(checksum({ old: null, on: true })).toBe(first.checksum);
    expect(checksum({ old: null, on: false })).not.toBe(first.checksum);
  });

  it("makes a Secret, or uses an existing one and asks for nothing", () => {
    const password = required(values.password, "give a password");
    const secret = k8s.secret(app, { password, port: 80 }, { existing: values.existing });
    const made = data(helm, values, secret, { password: "a: b\n" });
    expect(made.resource).toMatchObject({
      type: "Opaque",
      data: { password: btoa("a: b\n"), port: btoa("80") },
    });
    expect(data(helm, values, secret, { password: "c" }).checksum).not.toBe(made.checksum);
    expect(data(helm, values, secret, { existing: "theirs" })).toEqual({
      name: "theirs",
      checksum: expect.any(String),
    });
  });

  it("keeps the bytes of binary files in a Secret", () => {
    const keys = each(files.glob("keys/*"), (path) => entry(fn.base(path), files.get(path)));
    const options = { files: { "keys/store.jks": new Uint8Array([255, 0, 200]) } };
    expect(data(helm, values, k8s.secret(app, keys).resource, {}, options).data).toEqual({
      "store.jks": "/wDI",
    });
  });

  it.each([
    [false, "Role", "release-shop"],
    [true, "ClusterRole", "default:release-shop"],
  ])("binds a role where clusterWide is %s", (clusterWide, kind, name) => {
    const { rbac } = render(
      helm,
      values,
      { rbac: k8s.rbac(app, "robot", values.rbac) },
      { rbac: { clusterWide } },
    );
    expect(rbac).toMatchObject([
      { kind, metadata: { name }, rules },
      {
        kind: `${kind}Binding`,
        roleRef: { kind, name },
        subjects: [{ name: "robot", namespace: "default" }],
      },
    ]);
  });

  it("takes an expression for a resource's version", () => {
    const version = when(values.existing, "policy/v1beta1", "policy/v1");
    const budget = k8s.resource("PodDisruptionBudget", version)({ metadata: { name: "a" } });
    expect(data(helm, values, budget, { existing: "old" })).toEqual({
      apiVersion: "policy/v1beta1",
      kind: "PodDisruptionBudget",
      metadata: { name: "a" },
    });
  });

  it("gives a disruption budget exactly one bound", () => {
    const spec = (budget) => data(helm, values, k8s.disruptionBudget(plain, values.budget), { budget }).spec;
    const selector = { matchLabels: { app: "web" } };
    expect(spec({})).toEqual({ maxUnavailable: 1, selector });
    expect(spec({ minAvailable: 0 })).toEqual({ minAvailable: 0, selector });
    expect(spec({ maxUnavailable: "25%" })).toEqual({ maxUnavailable: "25%", selector });
    expect(() => spec({ minAvailable: 1, maxUnavailable: 1 })).toThrow(/set the other to null/);
  });

  it("renders the actions in extra objects, and no role without rules", () => {
    const object = (name) => ({ apiVersion: "v1", kind: "ConfigMap", metadata: { name } });
    const trees = { extra: k8s.extraObjects(values.extra), rbac: k8s.rbac(app, "robot", values.rbac) };
    const given = { extra: [object("{{ .Release.Name }}"), object("z")], rbac: { rules: [] } };
    expect(render(helm, values, trees, given)).toEqual({ extra: [object("release"), object("z")], rbac: [] });
  });

  it("leads every way in to the valid name of the Service", () => {
    const tree = {
      service: k8s.service(app, [{ name: "http", port: 80 }]),
      ingress: k8s.ingress(app, 80, values.ingress),
      route: k8s.httpRoute(app, 80, values.httpRoute),
      test: k8s.testPod(app, 80),
    };
    const redirect = { filters: [{ type: "RequestRedirect" }], backendRefs: [] };
    const given = { ingress: { enabled: true }, httpRoute: { enabled: true, rules: [{}, redirect] } };
    const { service, ingress, route, test } = data(helm, values, tree, given, { release: "a.b" });
    expect(service.metadata.name).toBe("a-b-shop");
    expect(ingress.spec.rules[0].http.paths[0].backend.service.name).toBe("a-b-shop");
    expect(route.spec.rules).toEqual([
      { backendRefs: [{ name: "a-b-shop", port: 80, weight: 1 }] },
      redirect,
    ]);
    expect(test.spec.containers[0].args).toEqual(["a-b-shop:80"]);
  });

  it.each([
    [{}, "port-forward service/release-shop 8080:80\n"],
    [{ service: { type: "NodePort" } }, "get service release-shop\n"],
    [{ service: { type: "LoadBalancer" } }, "get service release-shop --watch\n"],
    [{ ingress: { enabled: true, tls: [{ secretName: "a" }] } }, "  https://chart-example.local/\n"],
    [{ httpRoute: { enabled: true } }, "describe httproute release-shop\n"],
  ])("says how to reach the app under %j", (given, line) => {
    expect(data(helm, values, k8s.notes(app, 80, values), given)).toContain(line);
  });

  it("works from constants, with no chart, values or app", () => {
    const trees = [
      k8s.service(plain, [{ name: "http", port: 80, nodePort: 30080 }], { type: "NodePort" }),
      k8s.ingress(plain, 80, { hosts: [{ host: "a.test", paths: [{ path: "/" }] }] }),
      k8s.httpRoute(plain, 80, { parentRefs: [{ name: "gateway" }] }),
      k8s.autoscaler(plain, { maxReplicas: 3 }, "StatefulSet"),
      k8s.disruptionBudget(plain, { minAvailable: "50%" }),
      k8s.serviceAccount(plain),
      k8s.configMap(plain, { a: 1 }).resource,
      k8s.customResource("example.com/v1", "Note")({ text: k8s.notes(plain, 80), labels: app.labels }),
    ];
    const files = {
      "templates/all.yaml": stringify({ trees }),
      "templates/_all.tpl": stringify(namedTemplates({ trees })),
    };
    const backend = { service: { name: "web", port: { number: 80 } } };
    expect(helm.render(files)["templates/all.yaml"][0].trees).toMatchObject([
      {
        kind: "Service",
        metadata: { name: "web" },
        spec: { ports: [{ nodePort: 30080 }], selector: { app: "web" } },
      },
      {
        spec: {
          rules: [
            { host: "a.test", http: { paths: [{ path: "/", pathType: "ImplementationSpecific", backend }] } },
          ],
        },
      },
      { spec: { rules: [{ backendRefs: [{ name: "web", port: 80 }] }] } },
      {
        apiVersion: "autoscaling/v2",
        spec: { maxReplicas: 3, scaleTargetRef: { kind: "StatefulSet", name: "web" } },
      },
      { spec: { minAvailable: "50%" } },
      { kind: "ServiceAccount", metadata: { name: "web" } },
      { data: { a: "1" } },
      {
        apiVersion: "example.com/v1",
        text: expect.stringContaining("service/web"),
        labels: { "helm.sh/chart": "chart-1.0.0" },
      },
    ]);
  });
});

it("returns fresh objects", () => {
  k8s.restricted().container.capabilities.drop.pop();
  k8s.testPod(plain, 80).spec.containers.pop();
  expect(k8s.restricted().container.capabilities.drop).toEqual(["ALL"]);
  expect(k8s.testPod(plain, 80).spec.containers).toHaveLength(1);
});

it("refuses an unknown kind, and a Service without a selector", () => {
  expect(() => k8s.resource("Deploymnet")({})).toThrow(fault("UNKNOWN_KIND", /customResource/));
  expect(() => k8s.service({ fullname: "web" }, [])).toThrow(fault("INVALID_PRESET", /selectorLabels/));
});
