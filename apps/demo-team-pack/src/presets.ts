import { type App, k8s, type Owner, type Settings } from "@helmgen/k8s";
import type { Expr, Templated } from "@helmgen/template";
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
  return k8s.testPod(owner, port, {
    restricted: true,
    container: {
      image: `${REGISTRY}/busybox:1.37`,
      resources: { limits: { cpu: "100m", memory: "32Mi" } },
    },
  });
}
