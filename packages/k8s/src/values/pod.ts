import type { Leaf } from "@helmgen/template";
import { DNS_LABEL, LABEL_VALUE } from "@helmgen/template/internal";
import type { ILocalObjectReference, IPodSecurityContext, IVolume } from "kubernetes-models/v1";
import type { Labels } from "../presets/owner.js";
import type { Scheduling } from "../presets/pod.js";
import { type Leaves, optional, value } from "./declare.js";
import { ANNOTATIONS, LABEL_KEY, LABELS, nameOf, RESOURCE_NAME } from "./kubernetes.js";
import { count, FILLED, having, listOf, OBJECT, TEXT, where } from "./schemas.js";

const TOLERATION = {
  type: "object",
  properties: {
    key: { type: ["string", "null"], pattern: `^$|${LABEL_KEY.pattern}` },
    // Newer clusters have more operators than Equal and Exists.
    operator: { ...TEXT, pattern: "^(Equal|Exists|Gt|Lt)?$", examples: ["Equal", "Exists"] },
    value: { ...nameOf(LABEL_VALUE), ...TEXT },
    effect: { enum: ["NoSchedule", "PreferNoSchedule", "NoExecute", "", null] },
    tolerationSeconds: { type: ["integer", "null"] },
  },
  allOf: [
    {
      ...where({ operator: { const: "Exists" } }, { properties: { value: { maxLength: 0 } } }),
      else: having({ key: FILLED }),
    },
    where({ tolerationSeconds: {} }, having({ effect: { const: "NoExecute" } })),
  ],
};

const SPREAD = {
  type: "object",
  ...having({
    maxSkew: count(1),
    topologyKey: FILLED,
    whenUnsatisfiable: { enum: ["DoNotSchedule", "ScheduleAnyway"] },
  }),
};

/** A pod's `imagePullSecrets`. */
export function imagePullSecrets(defaults: ILocalObjectReference[] = []): Leaf<ILocalObjectReference[]> {
  const secret = { type: "object", required: ["name"], properties: { name: RESOURCE_NAME } };
  return value("Secrets for private registries, as in [{ name: registry }].", listOf(secret), defaults);
}

/** A pod's annotations. */
export function podAnnotations(defaults: Labels = {}): Leaf<Labels> {
  return value("Annotations of the pods.", ANNOTATIONS, defaults);
}

/** The values for `app.podLabels()`. */
export function podLabels(defaults: Labels = {}): Leaf<Labels> {
  return value("More labels for the pods. They never change the selector.", LABELS, defaults);
}

/** A pod's `securityContext`. */
export function podSecurityContext(defaults: IPodSecurityContext = {}): Leaf<IPodSecurityContext> {
  return value("The pods' security context, as in fsGroup: 2000.", OBJECT, defaults);
}

/** A pod's `volumes`. */
export function volumes(defaults: IVolume[] = []): Leaf<IVolume[]> {
  const volume = { type: "object", ...having({ name: nameOf(DNS_LABEL) }) };
  return value("More volumes for the pods, each with a name and a source.", listOf(volume), defaults);
}

/** The five values of `k8s.scheduling()`, to spread among others. */
export function scheduling(defaults: Scheduling = {}): Leaves<Scheduling> {
  const {
    nodeSelector = {},
    tolerations = [],
    affinity = {},
    topologySpreadConstraints,
    priorityClassName,
  } = defaults;
  return {
    nodeSelector: optional("Labels that a node must have.", LABELS, nodeSelector),
    tolerations: optional("Taints that the pods put up with.", listOf(TOLERATION), tolerations),
    affinity: optional("Nodes and pods to be near or apart from.", OBJECT, affinity),
    topologySpreadConstraints: optional(
      "How evenly the pods spread.",
      listOf(SPREAD),
      topologySpreadConstraints,
    ),
    priorityClassName: optional("The pods' PriorityClass.", RESOURCE_NAME, priorityClassName),
  };
}
