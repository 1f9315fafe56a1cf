import type { Rule } from "./rule.js";

const WEBHOOK = ["name", "failurePolicy", "matchPolicy", "sideEffects"];

/** By type, the fields that may not be `""`, which is what a template prints for a quoted value that is not set. */
const NEVER_EMPTY: Readonly<Record<string, readonly string[]>> = {
  "v1/EnvVarSource": ["configMapKeyRef.key", "secretKeyRef.key"],
  "v1/ObjectFieldSelector": ["fieldPath"],
  "v1/KeyToPath": ["key", "path"],
  "v1/VolumeMount": ["mountPath", "mountPropagation"],
  "v1/HostAlias": ["ip", "hostnames.*"],
  "v1/PodSecurityContext": ["fsGroupChangePolicy"],
  "v1/SeccompProfile": ["type"],
  "v1/PodAffinityTerm": ["topologyKey"],
  "v1/TopologySpreadConstraint": ["topologyKey", "whenUnsatisfiable"],
  "v1/NodeSelectorRequirement": ["key", "operator"],
  "meta/v1/LabelSelectorRequirement": ["key", "operator"],
  "v1/ServiceSpec": ["internalTrafficPolicy", "ipFamilyPolicy", "trafficDistribution", "ipFamilies.*"],
  "v1/ServicePort": ["appProtocol"],
  "v1/PersistentVolumeClaimSpec": ["accessModes.*"],
  "networking.k8s.io/v1/IngressClassSpec": ["controller"],
  "rbac.authorization.k8s.io/v1/RoleRef": ["kind"],
  "rbac.authorization.k8s.io/v1/Subject": ["kind"],
  "admissionregistration.k8s.io/v1/MutatingWebhook": WEBHOOK,
  "admissionregistration.k8s.io/v1/ValidatingWebhook": WEBHOOK,
  "admissionregistration.k8s.io/v1/ServiceReference": ["name", "namespace"],
};

/** The rule for fields in which Kubernetes does not take `""` for "not set", as it does in most. */
export const EMPTY_TEXT_RULES: readonly Rule[] = [
  {
    id: "text-not-empty",
    code: "MISSING_FIELD",
    meaning:
      'A field that Kubernetes refuses as `""` is not empty, such as a `mountPath`, a `topologyKey` or the `key` of a `secretKeyRef`.',
    on: Object.keys(NEVER_EMPTY),
    check: (owner, _, type) =>
      (NEVER_EMPTY[type] ?? [])
        .flatMap((pattern) => owner.all(pattern))
        .filter(({ text }) => text === "")
        .map((field) => ({ field, message: "this text must not be empty" })),
  },
];
