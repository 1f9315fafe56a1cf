import { type App, type Component, k8s, type Owner, type Settings } from "@helmgen/k8s";
import type { Expr, Templated } from "@helmgen/template";
import type { IServiceMonitor } from "@kubernetes-models/prometheus-operator/monitoring.coreos.com/v1";
import type { IPod } from "kubernetes-models/v1";
import { OWNER } from "./policies.js";

export const REGISTRY = "registry.example.com";

/** As the stock preset, but an app must say whose it is. */
export function app(
  overrides: Settings<{ nameOverride?: string; fullnameOverride?: string }>,
  { owner }: { readonly owner: "payments" | "search" | "storefront" },
): App {
  return k8s.app(overrides, { labels: { [OWNER]: owner } });
}

/** As the stock preset, with limits, from our registry, and fit for a restricted namespace. */
export function testPod(owner: Owner, port: number | Expr<number>): Templated<IPod> {
  const { pod, container } = k8s.restricted();
  return k8s.testPod(owner, port, {
    spec: { securityContext: { ...pod, runAsUser: 65534 } },
    container: {
      image: `${REGISTRY}/busybox:1.37`,
      command: ["wget", "--spider"],
      securityContext: container,
      resources: { limits: { cpu: "100m", memory: "32Mi" } },
    },
  });
}

const monitor = k8s.customResource<IServiceMonitor>("monitoring.coreos.com/v1", "ServiceMonitor");

/** Lets Prometheus scrape a named port of a component's Service. */
export function serviceMonitor(component: Component, port: Templated<string>): Templated<IServiceMonitor> {
  return monitor({
    metadata: component.metadata(),
    spec: { selector: { matchLabels: component.selectorLabels }, endpoints: [{ port, interval: "30s" }] },
  });
}
