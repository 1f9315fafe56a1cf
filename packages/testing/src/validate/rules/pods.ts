import { labelValue, qualifiedName, subdomain } from "../names.js";
import { given, named, required, within } from "./checks.js";
import type { Rule } from "./rule.js";

/** Rules for where and as whom a pod runs. */
export const POD_RULES: readonly Rule[] = [
  {
    id: "pod-reference-name",
    code: "INVALID_NAME",
    meaning: "The service account and the priority class of a pod have valid names.",
    on: ["PodSpec"],
    check: (spec) => named(given(spec.all("serviceAccountName|priorityClassName")), "name", subdomain),
  },
  {
    id: "dns-has-nameserver",
    code: "MISSING_FIELD",
    meaning: "A pod with `dnsPolicy: None` has a name server.",
    on: ["PodSpec"],
    check(spec) {
      const [policy, config] = [spec.at("dnsPolicy"), spec.at("dnsConfig")];
      if (policy.text !== "None" || !config.at("nameservers").isEmpty) return [];
      return [{ field: policy, message: "dnsPolicy: None needs dnsConfig.nameservers", against: [config] }];
    },
  },
  {
    id: "toleration-syntax",
    code: "INVALID_LABEL",
    meaning: "A toleration's key and value are written as a label's are.",
    on: ["Toleration"],
    *check(toleration) {
      yield* named(given(toleration.all("key")), "key", qualifiedName);
      if ((toleration.at("operator").text || "Equal") === "Equal")
        yield* named(toleration.all("value"), "value", labelValue);
    },
  },
  {
    id: "toleration-fields",
    code: "CONFLICTING_FIELDS",
    meaning:
      "A toleration has a key or `Exists`, no value with `Exists`, and `tolerationSeconds` only with `NoExecute`.",
    on: ["Toleration"],
    *check(toleration) {
      const [operator, value] = [toleration.at("operator"), toleration.at("value")];
      if (operator.text !== "Exists")
        yield* required(toleration, "key", "unless the operator is Exists", operator);
      else if (!value.isEmpty)
        yield { field: value, message: "the operator Exists takes no value", against: [operator] };
      const [field, effect] = [toleration.at("tolerationSeconds"), toleration.at("effect")];
      if (field.isSet && effect.text !== "NoExecute")
        yield { field, message: "tolerationSeconds needs the effect NoExecute", against: [effect] };
    },
  },
  {
    id: "affinity-weight",
    code: "INVALID_FIELD",
    meaning: "The weight of a preferred affinity is from 1 to 100.",
    on: ["v1/PreferredSchedulingTerm", "v1/WeightedPodAffinityTerm"],
    check: (term) => within(term.all("weight"), 1, 100),
  },
  {
    id: "spread-skew",
    code: "INVALID_FIELD",
    meaning: "The `maxSkew` of a spread constraint is at least 1.",
    on: ["v1/TopologySpreadConstraint"],
    check: (constraint) => within(constraint.all("maxSkew"), 1),
  },
];
