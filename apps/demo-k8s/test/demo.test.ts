import { defineChart } from "@helmgen/chart";
import { helms, withFolder } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import chart from "../src/chart.js";

const files = chart.files();

const without = (object, ...keys) =>
  Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));

/** For each kind, what the API server refuses to change. A hook is not changed: Helm deletes it and makes it again. */
const IMMUTABLE = {
  Deployment: ({ spec }) => spec.selector,
  StatefulSet: ({ spec }) => without(spec, "replicas", "template", "updateStrategy"),
  Job: ({ metadata, spec }) =>
    metadata.annotations["helm.sh/hook-delete-policy"].includes("before-hook-creation") || spec,
  Pod: ({ metadata, spec }) => metadata.annotations["helm.sh/hook"] === "test" || spec,
  Service: ({ spec }) => [spec.clusterIP, spec.ipFamilies],
  Secret: ({ type, immutable, data }) => [type, immutable && data],
  ConfigMap: ({ immutable, data }) => immutable && data,
  ...Object.fromEntries(
    [
      "HorizontalPodAutoscaler",
      "Ingress",
      "NetworkPolicy",
      "PodDisruptionBudget",
      "ServiceAccount",
      "ServiceMonitor",
    ].map((kind) => [kind, () => null]),
  ),
};

describe.each(helms())("Helm $version", (helm) => {
  const render = (values, version = files) => {
    const resources = Object.values(helm.render(version, { values, release: "eu" })).flat();
    return Object.fromEntries(resources.map((each) => [`${each.kind}/${each.metadata.name}`, each]));
  };

  it("lints", () => {
    expect(withFolder(files, (folder) => helm.run(["lint", "--strict", folder]))).toContain(
      "0 chart(s) failed",
    );
  });

  it("installs a web server, a worker, a database and a migration, and the Service selects the first alone", () => {
    const all = render({});
    expect(Object.keys(all).sort()).toEqual([
      "ConfigMap/eu-shop",
      "ConfigMap/eu-shop-migrate-hook-1",
      "Deployment/eu-shop-web",
      "Deployment/eu-shop-worker",
      "Job/eu-shop-migrate",
      "NetworkPolicy/eu-shop-db",
      "Pod/eu-shop-smoke-test-connection",
      "PodDisruptionBudget/eu-shop-web",
      "Secret/eu-shop-db-auth",
      "Secret/eu-shop-migrate-hook-2",
      "Service/eu-shop-db-headless",
      "Service/eu-shop-web",
      "ServiceAccount/eu-shop",
      "ServiceAccount/eu-shop-migrate-hook",
      "StatefulSet/eu-shop-db",
    ]);
    const selector = Object.entries(all["Service/eu-shop-web"].spec.selector);
    const selected = Object.keys(all).filter((name) => {
      const pod = name.startsWith("Pod/") ? all[name] : all[name].spec?.template;
      return pod && selector.every(([key, value]) => pod.metadata.labels[key] === value);
    });
    expect(selected).toEqual(["Deployment/eu-shop-web"]);
    expect(all["Job/eu-shop-migrate"].metadata.annotations["helm.sh/hook"]).toBe("post-install,pre-upgrade");
    expect(all["Secret/eu-shop-migrate-hook-2"].data).toEqual(all["Secret/eu-shop-db-auth"].data);
    expect(all["Deployment/eu-shop-worker"].spec.template.spec.containers[0]).toMatchObject({
      image: "registry.example.com/storefront/shop:3.2.1",
      args: ["work", "--queue=mail", "--queue=invoices"],
    });
  });

  it("changes no name and no immutable field from one version to the next", () => {
    const next = defineChart({ ...chart.options, version: "2.0.0", appVersion: "4.0.0" }).files();
    const on = { enabled: true };
    const [before, after] = [files, next].map((version) =>
      render({ web: { metrics: on, ingress: on, autoscaling: on } }, version),
    );
    const immutable = (all) =>
      Object.entries(all).map(([name, resource]) => [name, IMMUTABLE[resource.kind](resource)]);
    expect(immutable(after)).toEqual(immutable(before));
    expect(after["StatefulSet/eu-shop-db"].spec.volumeClaimTemplates).toHaveLength(1);
    expect(after["StatefulSet/eu-shop-db"].metadata.labels["helm.sh/chart"]).toBe("shop-2.0.0");
  });

  it("follows its switches", () => {
    const [on, off] = [{ enabled: true }, { enabled: false }];
    const all = render({
      web: { metrics: on, ingress: on, autoscaling: on },
      worker: off,
      migration: { job: off },
    });
    expect(all["ServiceMonitor/eu-shop-web"].spec.endpoints[0].port).toBe("metrics");
    expect(all["Service/eu-shop-web"].spec.ports.map(({ name }) => name)).toEqual(["http", "metrics"]);
    expect(all["Ingress/eu-shop-web"].spec.rules[0].http.paths[0].backend.service.name).toBe("eu-shop-web");
    expect(all["HorizontalPodAutoscaler/eu-shop-web"].spec.scaleTargetRef.name).toBe("eu-shop-web");
    expect(all["Deployment/eu-shop-web"].spec).not.toHaveProperty("replicas");
    expect(Object.keys(all).filter((name) => /worker|migrate/.test(name))).toEqual([]);
  });
});
