import type { Field } from "../field.js";
import { dnsLabel, qualifiedName } from "../names.js";
import { shown } from "../problems.js";
import { parseQuantity } from "../quantity.js";
import { named, required, uniqueNames } from "./checks.js";
import type { Rule } from "./rule.js";

/** The containers of a pod's spec, those that run first included. */
export function containersOf(spec: Field): Field[] {
  return spec.all("containers|initContainers.*");
}

function amountsOf(container: Field): Field[] {
  return container.all("resources.limits|requests").flatMap(({ entries }) => entries);
}

/** Rules for a container's name, image, resources and privileges. */
export const CONTAINER_RULES: readonly Rule[] = [
  {
    id: "pod-has-container",
    code: "MISSING_FIELD",
    meaning: "A pod has at least one container.",
    on: ["PodSpec"],
    check: (spec) => required(spec, "containers"),
  },
  {
    id: "container-name",
    code: "INVALID_NAME",
    meaning: "A container's name is a DNS label.",
    on: ["Container"],
    judgesSamples: true,
    check: (container) => named(container.all("name"), "name", dnsLabel),
  },
  {
    id: "container-name-once",
    code: "REPEATED_NAME",
    meaning: "No two containers of a pod have one name, init containers included.",
    on: ["PodSpec"],
    judgesSamples: true,
    check: (spec) => uniqueNames(spec.all("containers|initContainers.*.name"), "containers"),
  },
  {
    id: "container-has-image",
    code: "MISSING_FIELD",
    meaning: "A container has an image.",
    on: ["Container"],
    check: (container) => required(container, "image"),
  },
  {
    id: "resource-amount",
    code: "INVALID_FIELD",
    meaning:
      "Requests and limits are not negative, and are for a resource that Kubernetes has or that has a domain.",
    on: ["Container"],
    *check(container) {
      for (const field of amountsOf(container)) {
        const isStandard = /^(?:cpu|memory|ephemeral-storage|hugepages-.+)$/.test(field.key);
        if (!isStandard && (!field.key.includes("/") || qualifiedName(field.key)))
          yield { field, message: `"${field.key}" is no resource such as cpu, memory or example.com/gpu` };
        else if ((parseQuantity(field.value) ?? 0) < 0)
          yield { field, message: `${shown(field.value)} is negative` };
      }
    },
  },
  {
    id: "request-within-limit",
    code: "CONFLICTING_FIELDS",
    meaning: "A request is not above its limit.",
    on: ["Container", "PodSpec"],
    *check(owner) {
      for (const field of owner.at("resources", "requests").entries) {
        const limit = owner.at("resources", "limits", field.key);
        if ((parseQuantity(field.value) ?? 0) <= (parseQuantity(limit.value) ?? Infinity)) continue;
        const message = `the request of ${field.value} is above the limit of ${limit.value}`;
        yield { field, message, against: [limit] };
      }
    },
  },
  {
    id: "privileged-may-escalate",
    code: "CONFLICTING_FIELDS",
    meaning: "A privileged container does not have `allowPrivilegeEscalation: false`.",
    on: ["SecurityContext"],
    *check(context) {
      const [field, privileged] = [context.at("allowPrivilegeEscalation"), context.at("privileged")];
      if (field.value === false && privileged.value === true)
        yield { field, message: "this cannot be false in a privileged container", against: [privileged] };
    },
  },
];
