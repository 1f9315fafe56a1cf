import {
  and,
  bind,
  type Expr,
  fail,
  gt,
  isSet,
  not,
  type Optional,
  omitEmpty,
  type When,
  when,
} from "@helmgen/template";
import type { IHorizontalPodAutoscaler, IMetricSpec } from "kubernetes-models/autoscaling/v2";
import type { IPodDisruptionBudget } from "kubernetes-models/policy/v1";
import { expectFields, isExpression, read, type Settings } from "../input.js";
import { resource } from "../resources/resource.js";
import { metadataOf, type Owner, type PodOwner } from "./owner.js";
import { statefulSetName } from "./stateful-set.js";

/** The bounds and targets of an autoscaler. */
export interface Autoscaling {
  enabled?: boolean;
  minReplicas?: number;
  maxReplicas: number;
  targetCPUUtilizationPercentage?: number;
  targetMemoryUtilizationPercentage?: number;
}

/** A HorizontalPodAutoscaler for the workload that has the owner's name, where it is enabled. */
export function autoscaler(
  owner: Owner,
  settings: Settings<Autoscaling>,
  kind: "Deployment" | "StatefulSet" = "Deployment",
): Optional<IHorizontalPodAutoscaler> {
  expectFields("autoscaler", settings, "maxReplicas");
  const {
    enabled = true,
    minReplicas,
    maxReplicas,
    targetCPUUtilizationPercentage: cpu,
    targetMemoryUtilizationPercentage: memory,
  } = read(settings);
  const autoscaler = (min: typeof minReplicas, max: typeof maxReplicas): Optional<IHorizontalPodAutoscaler> =>
    resource("HorizontalPodAutoscaler")({
      metadata: metadataOf(owner),
      spec: {
        scaleTargetRef: {
          apiVersion: "apps/v1",
          kind,
          name: kind === "StatefulSet" ? statefulSetName(owner) : owner.fullname,
        },
        minReplicas: min,
        maxReplicas: max,
        metrics: bind("cpu", cpu, (cpu) =>
          bind("memory", memory, (memory) =>
            omitEmpty([utilization("cpu", cpu), utilization("memory", memory)]),
          ),
        ),
      },
    });
  const checked: typeof autoscaler = (min, max) =>
    when(min !== undefined && gt(min, max), fail("minReplicas is above maxReplicas"), autoscaler(min, max));
  return when(
    enabled,
    isExpression(minReplicas)
      ? bind("min", minReplicas, (min) => bind("max", maxReplicas, (max) => checked(min, max)))
      : checked(minReplicas, maxReplicas),
  );
}

function utilization(name: string, percent: Expr<number | undefined>): When<IMetricSpec> {
  const metric = {
    type: "Resource",
    resource: { name, target: { type: "Utilization", averageUtilization: percent } },
  };
  return when(percent, metric as unknown as IMetricSpec);
}

/** How many pods an eviction may take. One of the two bounds, as a count or a percentage. */
export interface Budget {
  enabled?: boolean;
  minAvailable?: number | string;
  maxUnavailable?: number | string;
}

/** A PodDisruptionBudget for the owner's pods, where it is enabled. Without a bound, one pod may be unavailable. */
export function disruptionBudget(
  owner: PodOwner,
  settings: Settings<Budget> = {},
): Optional<IPodDisruptionBudget> {
  expectFields("disruptionBudget", owner, "fullname", "selectorLabels");
  const { enabled = true, minAvailable, maxUnavailable } = read(settings);
  const [hasMin, hasMax] = [isSet(minAvailable), isSet(maxUnavailable)];
  const budget = resource("PodDisruptionBudget")({
    metadata: metadataOf(owner),
    spec: {
      minAvailable: when(hasMin, minAvailable),
      maxUnavailable: when(hasMax, maxUnavailable, when(not(hasMin), 1)),
      selector: { matchLabels: owner.selectorLabels },
    },
  });
  const both = fail("a disruption budget takes minAvailable or maxUnavailable; set the other to null");
  return when(enabled, when(and(hasMin, hasMax), both, budget));
}
