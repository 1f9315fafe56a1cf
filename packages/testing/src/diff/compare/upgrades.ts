import { CRD } from "../../check/given.js";
import { isBuiltIn } from "../../validate/built-in.js";
import type { Field } from "../../validate/field.js";
import { parseQuantity } from "../../validate/quantity.js";
import { eventsOf } from "../../validate/rules/hooks.js";
import type { Resource } from "../charts/view.js";
import type { Both } from "../report.js";
import type { FieldChange } from "./fields.js";
import type { Pair } from "./pairing.js";

/** Fields that an update may not change, as a pattern for the keys that lead to them, and when that is so. */
type Fixed = readonly [keys: RegExp, applies?: (change: FieldChange, resource: Both<Field>) => boolean];

const wasSet: Fixed[1] = (change) => change.old !== undefined;
const staysSet: Fixed[1] = (change) => change.old !== undefined && change.new !== undefined;
const isFrozen: Fixed[1] = (_, { old }) => old.at("immutable").value === true;
const hasAddress: Fixed[1] = (_, resource) =>
  [resource.old, resource.new].every((service) => service.at("spec", "type").text !== "ExternalName");

const SELECTOR: Fixed = [/^spec\.selector\b/, (_, { old }) => old.at("spec", "selector").isSet];
const ROLE: Fixed = [/^roleRef\b/];
const CONTENT: Fixed = [/^(?:data|binaryData|stringData|immutable)\b/, isFrozen];

/** After the functions named `Validate…Update` in Kubernetes' pkg/apis. */
const FIXED: Readonly<Record<string, readonly Fixed[]>> = {
  Deployment: [SELECTOR],
  DaemonSet: [SELECTOR],
  ReplicaSet: [SELECTOR],
  StatefulSet: [SELECTOR, [/^spec\.(?:serviceName|podManagementPolicy|volumeClaimTemplates)\b/]],
  Job: [
    [
      /^spec\.(?:selector|template|completionMode|podFailurePolicy|backoffLimitPerIndex|managedBy|successPolicy)\b/,
    ],
    [/^spec\.completions$/, (_, { old }) => old.at("spec", "completionMode").text !== "Indexed"],
  ],
  Pod: [
    [
      /^spec\.(?!(?:containers|initContainers)\.image$|activeDeadlineSeconds|terminationGracePeriodSeconds|tolerations|schedulingGates)/,
    ],
    [/^spec\.tolerations(?!\.tolerationSeconds)/, wasSet],
  ],
  Service: [
    // An address that is left out is kept. One that is put in is not the one that the cluster gave.
    [/^spec\.clusterIPs?$/, (change, resource) => change.new !== undefined && hasAddress(change, resource)],
    [/^spec\.healthCheckNodePort$/, staysSet],
    [
      /^spec\.loadBalancerClass$/,
      (_, resource) =>
        [resource.old, resource.new].every((each) => each.at("spec", "type").text === "LoadBalancer"),
    ],
  ],
  PersistentVolumeClaim: [
    [/^spec\.(?!resources\.requests\.storage$|volumeAttributesClassName|volumeName)/],
    [/^spec\.volumeName$/, wasSet],
    [
      /^spec\.resources\.requests\.storage$/,
      (change) => Number(parseQuantity(change.new)) < Number(parseQuantity(change.old)),
    ],
    [/^metadata\.annotations\.volume\.beta\.kubernetes\.io\/storage-class$/, staysSet],
  ],
  PersistentVolume: [
    [
      /^spec\.(?!capacity|accessModes|claimRef|persistentVolumeReclaimPolicy|storageClassName|mountOptions|volumeAttributesClassName|nodeAffinity)/,
    ],
  ],
  ConfigMap: [CONTENT],
  Secret: [CONTENT, [/^type$/]],
  ResourceQuota: [[/^spec\.scopes$/]],
  RoleBinding: [ROLE],
  ClusterRoleBinding: [ROLE],
  StorageClass: [[/^(?:provisioner|parameters|reclaimPolicy|volumeBindingMode)\b/]],
  CSIDriver: [[/^spec\.(?:attachRequired|volumeLifecycleModes)$/]],
  PriorityClass: [[/^(?:value|preemptionPolicy)$/]],
  IngressClass: [[/^spec\.controller$/]],
  RuntimeClass: [[/^handler$/]],
  CustomResourceDefinition: [[/^spec\.(?:group|scope|names\.(?:kind|plural))$/]],
};

/** What the API server fills in, by the last keys. To spell it out changes nothing. */
const DEFAULTS: Readonly<Record<string, unknown>> = {
  "spec.podManagementPolicy": "OrderedReady",
  "spec.volumeMode": "Filesystem",
  "volumeClaimTemplates.apiVersion": "v1",
  "volumeClaimTemplates.kind": "PersistentVolumeClaim",
  "spec.completionMode": "NonIndexed",
  "spec.completions": 1,
  "spec.dnsPolicy": "ClusterFirst",
  "spec.terminationGracePeriodSeconds": 30,
  "ports.protocol": "TCP",
  "roleRef.apiGroup": "rbac.authorization.k8s.io",
  type: "Opaque",
  reclaimPolicy: "Delete",
  volumeBindingMode: "Immediate",
  preemptionPolicy: "PreemptLowerPriority",
};

/** What is lost with a resource of each kind that holds data. */
const LOSSES: Readonly<Record<string, string>> = {
  PersistentVolumeClaim: "Helm deletes the claim, and its data may go with it",
  PersistentVolume: "Helm deletes the volume",
  StatefulSet: "Helm deletes it, and no pod has its claims any more",
  CustomResourceDefinition: "Helm deletes it, and with it every resource of its kind",
  Namespace: "Helm deletes it, and with it all that is in it",
};

const keysOf = ({ steps }: FieldChange): string[] => steps.filter((step) => typeof step === "string");

function isDefault(change: FieldChange): boolean {
  const key = keysOf(change).slice(-2).join(".");
  return Object.hasOwn(DEFAULTS, key) && (change.old ?? DEFAULTS[key]) === (change.new ?? DEFAULTS[key]);
}

/** A hook is made anew, and what is in crds/ is left alone. */
function isUpdated({ field, template }: Resource): boolean {
  return eventsOf(field).length === 0 && !CRD.test(template);
}

function entryOf<T>(table: Readonly<Record<string, T>>, { kind, field }: Resource): T | undefined {
  return Object.hasOwn(table, kind) && isBuiltIn(field.at("apiVersion").text ?? "") ? table[kind] : undefined;
}

/** Whether Kubernetes refuses an update that makes a change. */
export function isImmutable({ old, new: fresh, isRenamed }: Pair, change: FieldChange): boolean {
  if (!old || !fresh || isRenamed || !isUpdated(old) || !isUpdated(fresh) || isDefault(change)) return false;
  const keys = keysOf(change).join(".");
  return (entryOf(FIXED, old) ?? []).some(
    ([pattern, applies]) =>
      pattern.test(keys) && (applies?.(change, { old: old.field, new: fresh.field }) ?? true),
  );
}

/** What happens to the data of a resource that is no longer part of the release, if it holds any. */
export function lossOf(old: Resource): string | undefined {
  const loss = entryOf(LOSSES, old);
  if (!loss || eventsOf(old.field).length > 0) return undefined;
  if (CRD.test(old.template)) return "a cluster that has it keeps it, but a new install lacks it";
  const isKept = old.field.at("metadata", "annotations", "helm.sh/resource-policy").text === "keep";
  return isKept ? "Helm leaves it behind with its data, and the release no longer has it" : loss;
}

/** Whether a change makes a workload replace its pods. */
export function restarts({ old, new: fresh, isRenamed }: Pair, change: FieldChange): boolean {
  if (!old || !fresh || !isUpdated(fresh) || !["Deployment", "StatefulSet", "DaemonSet"].includes(old.kind))
    return false;
  if (isRenamed)
    return change.steps[0] === "metadata" && ["name", "namespace"].includes(`${change.steps[1]}`);
  const isRolled = fresh.field.at("spec", "updateStrategy", "type").text !== "OnDelete";
  return isRolled && keysOf(change).join(".").startsWith("spec.template.") && !isDefault(change);
}
