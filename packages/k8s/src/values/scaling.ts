import { type Group, group, type Leaf } from "@helmgen/template";
import type { Autoscaling, Budget } from "../presets/scaling.js";
import { type Leaves, optional, value, whileOn } from "./declare.js";
import { count, FLAG } from "./schemas.js";

/** A workload's `replicas`. */
export function replicas(defaults = 1): Leaf<number | undefined> {
  return optional("The number of pods, unless an autoscaler sets it.", count(0), defaults);
}

/** The values for `k8s.autoscaler()`. */
export function autoscaling(defaults: Partial<Autoscaling> = {}): Group<Leaves<Autoscaling>> {
  const { enabled = false, minReplicas = 1, maxReplicas = 100 } = defaults;
  const { targetCPUUtilizationPercentage: cpu = 80, targetMemoryUtilizationPercentage: memory } = defaults;
  return group(
    {
      enabled: optional("Whether load decides the number of pods.", FLAG, enabled),
      minReplicas: optional("The fewest pods.", count(0), minReplicas),
      maxReplicas: value("The most pods.", { ...count(1), type: "integer" }, maxReplicas),
      targetCPUUtilizationPercentage: optional(
        "The share of its CPU request that a pod should use.",
        count(0),
        cpu,
      ),
      targetMemoryUtilizationPercentage: optional(
        "The same for memory.",
        { ...count(0), examples: [80] },
        memory,
      ),
    },
    {
      description: "A HorizontalPodAutoscaler.",
      // Only a metric from outside the pods can bring them back from none.
      ...whileOn("enabled", defaults, { properties: { minReplicas: { minimum: 1 } } }),
    },
  );
}

/** The values for `k8s.disruptionBudget()`. */
export function disruptionBudget({
  enabled = false,
  minAvailable,
  maxUnavailable,
}: Budget = {}): Group<Leaves<Budget>> {
  const bound = {
    ...count(0),
    type: ["integer", "string", "null"],
    pattern: "^((100|[1-9]?[0-9])%)?$",
    examples: [1],
  };
  return group(
    {
      enabled: optional("Whether evictions are limited.", FLAG, enabled),
      minAvailable: optional("Pods that must stay, as a count or a percentage.", bound, minAvailable),
      maxUnavailable: optional("Or pods that may go. With neither, one may.", bound, maxUnavailable),
    },
    { description: "A PodDisruptionBudget." },
  );
}
