import type { Field } from "../field.js";
import type { Release } from "../release.js";
import { podOf } from "../resources.js";
import type { Rule } from "./rule.js";

const CONTAINER = "containers|initContainers.*";

/** Where a pod's spec names a resource that it cannot start without. */
const NEEDS: readonly (readonly [kind: string, path: string])[] = [
  ["ServiceAccount", "serviceAccountName|serviceAccount"],
  ["PersistentVolumeClaim", "volumes.*.persistentVolumeClaim.claimName"],
  ["ConfigMap", "volumes.*.configMap.name"],
  ["ConfigMap", "volumes.*.projected.sources.*.configMap.name"],
  ["ConfigMap", `${CONTAINER}.env.*.valueFrom.configMapKeyRef.name`],
  ["ConfigMap", `${CONTAINER}.envFrom.*.configMapRef.name`],
  ["Secret", "volumes.*.secret.secretName"],
  ["Secret", "volumes.*.projected.sources.*.secret.name"],
  ["Secret", `${CONTAINER}.env.*.valueFrom.secretKeyRef.name`],
  ["Secret", `${CONTAINER}.envFrom.*.secretRef.name`],
];

/** The events at which Helm makes a resource. An ordinary resource has none. */
export function eventsOf(resource: Field): string[] {
  return (
    resource
      .at("metadata", "annotations", "helm.sh/hook")
      .text?.toLowerCase()
      .match(/[^\s,]+/g) ?? []
  );
}

/** Helm takes a weight that is no whole number for 0. */
function weightOf(resource: Field): number {
  const { text = "" } = resource.at("metadata", "annotations", "helm.sh/hook-weight");
  return /^[-+]?\d+$/.test(text) ? Number(text) : 0;
}

/** Why `needed` is not there yet when the pre-install hook `hook` runs, if it is not. */
function lateness(needed: Field, hook: Field): string | undefined {
  if (!eventsOf(needed).includes("pre-install")) return "is no pre-install hook";
  return weightOf(needed) > weightOf(hook) ? "has a higher hook-weight" : undefined;
}

/** Rules for the order in which Helm installs. */
export const HOOK_RULES: readonly Rule<Release>[] = [
  {
    id: "hook-needs-exist",
    code: "HOOK_ORDER",
    meaning:
      "A pre-install Job or Pod needs no service account, ConfigMap, Secret or claim that the chart makes only after it.",
    // Helm waits for these alone. The pods of any other hook start once the rest is there.
    on: ["Job", "Pod"],
    *check(hook, release) {
      if (!eventsOf(hook).includes("pre-install")) return;
      for (const [kind, path] of NEEDS)
        for (const field of podOf(hook)?.all(`spec.${path}`) ?? []) {
          const isAlwaysThere = kind === "ServiceAccount" && field.text === "default";
          if (isAlwaysThere || field.parent?.at("optional").value === true) continue;
          const candidates = release.named(kind, field.text, hook);
          const reasons = candidates.map((needed) => lateness(needed, hook));
          if (reasons.length === 0 || reasons.includes(undefined)) continue;
          const message = `the ${kind} "${field.text}" ${reasons[0]}, so Helm makes it only after this hook has run`;
          yield { field, message };
        }
    },
  },
];
