import { shown } from "../problems.js";
import { podOf } from "../resources.js";
import { countOrPercent, required, within } from "./checks.js";
import type { Rule } from "./rule.js";

const LASTING = ["Deployment", "StatefulSet", "DaemonSet", "ReplicaSet"];

/** Rules for the kinds that keep pods running. */
export const WORKLOAD_RULES: readonly Rule[] = [
  {
    id: "resource-has-spec",
    code: "MISSING_FIELD",
    meaning:
      "A workload, Service, Ingress or claim has a `spec`, and so has the template of a workload's pods.",
    on: [
      ...LASTING,
      "Pod",
      "Job",
      "Service",
      "Ingress",
      "PersistentVolumeClaim",
      "PodTemplateSpec",
      "JobTemplateSpec",
    ],
    check: (owner) => required(owner, "spec"),
  },
  {
    id: "selector-matches-pods",
    code: "SELECTOR_MISMATCH",
    meaning: "A workload's `matchLabels` are among the labels of its pod template.",
    on: [...LASTING, "Job"],
    judgesSamples: true,
    *check(workload) {
      const template = workload.at("spec", "template");
      if (!template.isSet) return;
      for (const field of workload.at("spec", "selector", "matchLabels").entries) {
        const label = template.at("metadata", "labels", field.key);
        if (field.text === undefined || label.value === field.text) continue;
        const found = label.isSet ? shown(label.value) : "no such label";
        yield { field, message: `the selector wants ${shown(field.text)}, and the pods have ${found}` };
      }
    },
  },
  {
    id: "selector-not-empty",
    code: "MISSING_FIELD",
    meaning: "A workload's selector has a label or an expression.",
    on: LASTING,
    *check(workload) {
      for (const field of workload.all("spec.selector"))
        if (field.at("matchLabels").entries.length === 0 && field.at("matchExpressions").isEmpty)
          yield { field, message: "the selector needs matchLabels or matchExpressions" };
    },
  },
  {
    id: "workload-restarts",
    code: "INVALID_FIELD",
    meaning:
      "The pods of a Deployment, StatefulSet, DaemonSet or ReplicaSet have no `restartPolicy` but `Always`.",
    on: LASTING,
    *check(workload) {
      const field = podOf(workload)?.at("spec", "restartPolicy");
      if (field?.text && field.text !== "Always")
        yield { field, message: `the restartPolicy of a ${workload.kind} must be Always` };
    },
  },
  {
    id: "workload-counts",
    code: "INVALID_FIELD",
    meaning:
      "A workload's `replicas`, `minReadySeconds` and `revisionHistoryLimit` are not negative. A StatefulSet may keep every revision with -1.",
    on: LASTING,
    *check(workload) {
      yield* within(workload.all("spec.replicas|minReadySeconds"), 0);
      if (workload.kind !== "StatefulSet") yield* within(workload.all("spec.revisionHistoryLimit"), 0);
    },
  },
  {
    id: "rolling-update-amounts",
    code: "INVALID_FIELD",
    meaning: "`maxSurge` and `maxUnavailable` are counts or percentages, and are not both 0.",
    on: ["RollingUpdateDeployment"],
    *check(update) {
      const [field, surge] = [update.at("maxUnavailable"), update.at("maxSurge")];
      yield* countOrPercent([field]);
      yield* countOrPercent([surge], Infinity);
      if ([field, surge].every(({ value }) => value === 0 || value === "0%"))
        yield { field, message: "maxUnavailable cannot be 0 when maxSurge is", against: [surge] };
    },
  },
  {
    id: "strategy-fields",
    code: "CONFLICTING_FIELDS",
    meaning: "A Deployment or StatefulSet has `rollingUpdate` only with the strategy `RollingUpdate`.",
    on: ["DeploymentStrategy", "StatefulSetUpdateStrategy"],
    *check(strategy) {
      const [field, type] = [strategy.at("rollingUpdate"), strategy.at("type")];
      if (field.isSet && type.text && type.text !== "RollingUpdate")
        yield { field, message: `the strategy ${type.text} takes no rollingUpdate`, against: [type] };
    },
  },
];
