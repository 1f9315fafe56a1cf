import type { Leaf } from "@helmgen/template";
import type { ILocalObjectReference, IPodSecurityContext, IVolume } from "kubernetes-models/v1";
import type { Labels } from "../presets/owner.js";
import type { Scheduling } from "../presets/pod.js";
import { LABEL_VALUE } from "../syntax.js";
import { type Leaves, listOf, OBJECT, OBJECTS, optional, STRING_MAP, TEXT, value } from "./schemas.js";

const NAMED = listOf({ type: "object", required: ["name"] });

/** A pod's `imagePullSecrets`. */
export function imagePullSecrets(defaults: ILocalObjectReference[] = []): Leaf<ILocalObjectReference[]> {
  return value("Secrets for private registries, as in [{ name: registry }].", NAMED, defaults);
}

/** A pod's annotations. */
export function podAnnotations(defaults: Labels = {}): Leaf<Labels> {
  return value("Annotations of the pods.", STRING_MAP, defaults);
}

/** For `app.podLabels()`. */
export function podLabels(defaults: Labels = {}): Leaf<Labels> {
  const { pattern, maxLength } = LABEL_VALUE;
  const schema = { ...OBJECT, additionalProperties: { ...TEXT, pattern, maxLength } };
  return value("More labels for the pods. They never change the selector.", schema, defaults);
}

/** A pod's `securityContext`. */
export function podSecurityContext(defaults: IPodSecurityContext = {}): Leaf<IPodSecurityContext> {
  return value("The pods' security context, as in fsGroup: 2000.", OBJECT, defaults);
}

/** A pod's `volumes`. */
export function volumes(defaults: IVolume[] = []): Leaf<IVolume[]> {
  return value("More volumes for the pods, each with a name and a source.", NAMED, defaults);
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
    nodeSelector: optional("Labels that a node must have.", STRING_MAP, nodeSelector),
    tolerations: optional("Taints that the pods put up with.", OBJECTS, tolerations),
    affinity: optional("Nodes and pods to be near or apart from.", OBJECT, affinity),
    topologySpreadConstraints: optional("How evenly the pods spread.", OBJECTS, topologySpreadConstraints),
    priorityClassName: optional("The pods' PriorityClass.", TEXT, priorityClassName),
  };
}
