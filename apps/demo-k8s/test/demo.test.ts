import { helms, withFolder } from "@helmgen/test-kit";
import { describe, expect, it } from "vitest";
import chart from "../src/chart.js";

const files = chart.files();

describe.each(helms())("Helm $version", (helm) => {
  const render = (values) => {
    const resources = Object.values(helm.render(files, { values, release: "eu" })).flat();
    return Object.fromEntries(resources.map((each) => [`${each.kind}/${each.metadata.name}`, each]));
  };

  it("lints", () => {
    expect(withFolder(files, (folder) => helm.run(["lint", "--strict", folder]))).toContain(
      "0 chart(s) failed",
    );
  });

  it("installs a web server, a worker and a migration, and the Service selects the first alone", () => {
    const all = render({});
    expect(Object.keys(all).sort()).toEqual([
      "ConfigMap/eu-shop",
      "Deployment/eu-shop-web",
      "Deployment/eu-shop-worker",
      "Job/eu-shop-migrate",
      "Pod/eu-shop-smoke-test-connection",
      "PodDisruptionBudget/eu-shop-web",
      "Service/eu-shop-web",
      "ServiceAccount/eu-shop",
    ]);
    const selector = Object.entries(all["Service/eu-shop-web"].spec.selector);
    const selected = Object.keys(all).filter((name) => {
      const pod = name.startsWith("Pod/") ? all[name] : all[name].spec?.template;
      return pod && selector.every(([key, value]) => pod.metadata.labels[key] === value);
    });
    expect(selected).toEqual(["Deployment/eu-shop-web"]);
    expect(all["Job/eu-shop-migrate"].metadata.annotations["helm.sh/hook"]).toBe("pre-install,pre-upgrade");
    expect(all["Deployment/eu-shop-worker"].spec.template.spec.containers[0]).toMatchObject({
      image: "registry.example.com/storefront/shop:3.2.1",
      args: ["work", "--queue=mail", "--queue=invoices"],
    });
  });

  it("follows its switches", () => {
    const [on, off] = [{ enabled: true }, { enabled: false }];
    const all = render({ web: { metrics: on, ingress: on, autoscaling: on }, worker: off, migration: off });
    expect(all["ServiceMonitor/eu-shop-web"].spec.endpoints[0].port).toBe("metrics");
    expect(all["Service/eu-shop-web"].spec.ports.map(({ name }) => name)).toEqual(["http", "metrics"]);
    expect(all["Ingress/eu-shop-web"].spec.rules[0].http.paths[0].backend.service.name).toBe("eu-shop-web");
    expect(all["HorizontalPodAutoscaler/eu-shop-web"].spec.scaleTargetRef.name).toBe("eu-shop-web");
    expect(all["Deployment/eu-shop-web"].spec).not.toHaveProperty("replicas");
    expect(Object.keys(all).filter((name) => /worker|migrate/.test(name))).toEqual([]);
  });
});
