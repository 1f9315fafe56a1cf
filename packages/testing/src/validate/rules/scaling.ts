import { among, countOrPercent, required, within } from "./checks.js";
import type { Rule } from "./rule.js";

/** Each type of metric has its details under its name, with a small first letter. */
const METRIC_TYPES = ["Resource", "ContainerResource", "Pods", "Object", "External"];

/** Rules for autoscalers and disruption budgets. */
export const SCALING_RULES: readonly Rule[] = [
  {
    id: "autoscaler-target",
    code: "MISSING_FIELD",
    meaning:
      "An autoscaler names its target. From Kubernetes 1.34 on, it also gives its `apiVersion`, unless it is a ReplicationController.",
    on: ["HorizontalPodAutoscalerSpec"],
    *check(spec, { minor }) {
      for (const target of spec.all("scaleTargetRef")) {
        yield* required(target, "name");
        if (minor >= 34 && target.at("kind").text !== "ReplicationController")
          yield* required(target, "apiVersion", "from Kubernetes 1.34 on");
      }
    },
  },
  {
    id: "autoscaler-bounds",
    code: "INVALID_FIELD",
    meaning:
      "An autoscaler has 1 ≤ `minReplicas` ≤ `maxReplicas`. Only one with an `Object` or `External` metric may go down to 0.",
    on: ["HorizontalPodAutoscalerSpec"],
    *check(spec) {
      const [field, most] = [spec.at("minReplicas"), spec.at("maxReplicas")];
      // That also takes a feature gate, which a chart cannot see.
      const mayStop = spec.all("metrics.*.object|external").length > 0;
      yield* within([field], mayStop ? 0 : 1);
      yield* within([most], 1);
      if (most.number && (field.number ?? 0) > most.number)
        yield {
          field,
          message: `minReplicas is ${field.number}, above the maxReplicas of ${most.number}`,
          against: [most],
        };
    },
  },
  {
    id: "autoscaler-metric",
    code: "INVALID_FIELD",
    meaning: "A metric has a known type, the details for that type, and a target with a positive amount.",
    on: ["autoscaling/v2/MetricSpec"],
    *check(metric) {
      const type = metric.at("type");
      yield* among([type], METRIC_TYPES);
      if (!type.text || !METRIC_TYPES.includes(type.text)) return;
      const key = type.text.replace(/^./, (first) => first.toLowerCase());
      yield* required(metric, key, `for the type ${type.text}`, type);
      for (const field of metric.all(`${key}.target`)) {
        yield* within(field.all("averageUtilization"), 1);
        if (field.all("averageUtilization|averageValue|value").length === 0)
          yield { field, message: "the target needs averageUtilization, averageValue or value" };
      }
    },
  },
  {
    id: "autoscaler-behavior",
    code: "INVALID_FIELD",
    meaning:
      "A stabilization window lasts at most an hour, and a scaling policy has a positive value and at most half an hour.",
    on: ["HPAScalingRules"],
    *check(rules) {
      yield* within(rules.all("stabilizationWindowSeconds"), 0, 3600);
      yield* within(rules.all("policies.*.value"), 1);
      yield* within(rules.all("policies.*.periodSeconds"), 1, 1800);
    },
  },
  {
    id: "budget-one-bound",
    code: "CONFLICTING_FIELDS",
    meaning: "A disruption budget does not have both `minAvailable` and `maxUnavailable`.",
    on: ["PodDisruptionBudgetSpec"],
    *check(spec) {
      const [other, field] = spec.all("minAvailable|maxUnavailable");
      if (field && other) yield { field, message: "a budget cannot have minAvailable too", against: [other] };
    },
  },
  {
    id: "budget-amount",
    code: "INVALID_FIELD",
    meaning:
      "The bound of a disruption budget is a count, or a percentage of at most 100. A count in quotes is neither.",
    on: ["PodDisruptionBudgetSpec"],
    check: (spec) => countOrPercent(spec.all("minAvailable|maxUnavailable")),
  },
];
