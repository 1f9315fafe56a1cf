import type { Leaf } from "@helmgen/template";
import { DATA_KEY, DNS_LABEL } from "@helmgen/template/internal";
import type { IResourceRequirements, ISecurityContext, IVolumeMount } from "kubernetes-models/v1";
import type { Contents } from "../presets/config.js";
import { optional, value } from "./declare.js";
import { AMOUNTS, nameOf, nullRemoves } from "./kubernetes.js";
import { closed, FILLED, having, listOf, nullable, OBJECT, SCALARS, TEXT } from "./schemas.js";

const OUTSIDE_VOLUME = { type: "string", pattern: "^/|(^|/)\\.\\.(/|$)" };

/** The values for `k8s.configMap()` and `k8s.secret()`. */
export function config(defaults: Contents = {}): Leaf<Contents> {
  const keys = nameOf(DATA_KEY);
  const schema = { ...OBJECT, propertyNames: keys, additionalProperties: { type: SCALARS, TEXT } };
  return value("Settings by key. A change restarts the pods.", schema, defaults);
}

/** A container's `resources`. */
export function resources(defaults: IResourceRequirements = {}): Leaf<IResourceRequirements | undefined> {
  const claims = listOf({ type: "object", ...having({ name: nameOf(DNS_LABEL) }) });
  const schema = nullRemoves(nullable(closed({ limits: AMOUNTS, requests: AMOUNTS, claims })));
  return optional("The container's requests and limits, as in limits: { memory: 128Mi }.", schema, defaults);
}

/** A container's `securityContext`. */
export function securityContext(defaults: ISecurityContext = {}): Leaf<ISecurityContext> {
  return value("The container's security context, as in runAsNonRoot: true.", OBJECT, defaults);
}

/** A container's `volumeMounts`. */
export function volumeMounts(defaults: IVolumeMount[] = []): Leaf<IVolumeMount[]> {
  const mount = {
    type: "object",
    required: ["name", "mountPath"],
    properties: { name: nameOf(DNS_LABEL), mountPath: FILLED, subPath: { ...TEXT, not: OUTSIDE_VOLUME } },
  };
  return value(
    "Where the container mounts the volumes, each with a name and a mountPath.",
    listOf(mount),
    defaults,
  );
}
