import { groupOf, OWN_KINDS } from "./built-in.js";

/** The first minor version of Kubernetes without an API version, or without one kind in it. */
const REMOVED = new Map(
  Object.entries({
    "admissionregistration.k8s.io/v1beta1/MutatingWebhookConfiguration": 22,
    "admissionregistration.k8s.io/v1beta1/ValidatingAdmissionPolicy": 34,
    "admissionregistration.k8s.io/v1beta1/ValidatingAdmissionPolicyBinding": 34,
    "admissionregistration.k8s.io/v1beta1/ValidatingWebhookConfiguration": 22,
    "apiextensions.k8s.io/v1beta1": 22,
    "apiregistration.k8s.io/v1beta1": 22,
    "apps/v1beta1": 16,
    "apps/v1beta2": 16,
    "autoscaling/v2beta1": 25,
    "autoscaling/v2beta2": 26,
    "batch/v1beta1": 25,
    "certificates.k8s.io/v1beta1/CertificateSigningRequest": 22,
    "coordination.k8s.io/v1beta1/Lease": 22,
    "discovery.k8s.io/v1beta1": 25,
    "events.k8s.io/v1beta1": 25,
    "extensions/v1beta1": 16,
    "extensions/v1beta1/Ingress": 22,
    "flowcontrol.apiserver.k8s.io/v1beta1": 26,
    "flowcontrol.apiserver.k8s.io/v1beta2": 29,
    "flowcontrol.apiserver.k8s.io/v1beta3": 32,
    "networking.k8s.io/v1beta1/Ingress": 22,
    "networking.k8s.io/v1beta1/IngressClass": 22,
    "node.k8s.io/v1beta1": 25,
    "policy/v1beta1": 25,
    "rbac.authorization.k8s.io/v1beta1": 22,
    "scheduling.k8s.io/v1beta1/PriorityClass": 22,
    "storage.k8s.io/v1beta1/CSIDriver": 22,
    "storage.k8s.io/v1beta1/CSINode": 22,
    "storage.k8s.io/v1beta1/CSIStorageCapacity": 27,
    "storage.k8s.io/v1beta1/StorageClass": 22,
    "storage.k8s.io/v1beta1/VolumeAttachment": 22,
  }),
);

/** The minor version from which Kubernetes no longer serves a kind under this API version, if there is one. */
export function removedIn(apiVersion: string, kind: string): number | undefined {
  return REMOVED.get(`${apiVersion}/${kind}`) ?? REMOVED.get(apiVersion);
}

/** The API version to write for one of Kubernetes' own kinds today, if it still has one. */
export function currentVersion(kind: string): string | undefined {
  return OWN_KINDS.findLast((own) => own.kind === kind && !removedIn(own.apiVersion, kind))?.apiVersion;
}

/**
 * Whether only Kubernetes itself can serve an API version, and the schemas have all that it serves there. A CRD's group
 * has a dot, and alpha and beta versions come and go.
 */
export function isFullyKnown(apiVersion: string): boolean {
  const group = groupOf(apiVersion);
  const isOwnGroup = OWN_KINDS.some((own) => groupOf(own.apiVersion) === group);
  if (!isOwnGroup) return !group.includes(".");
  return REMOVED.has(apiVersion) || !/v\d+(?:alpha|beta)\d+$/.test(apiVersion);
}

/** The minor version in a version of Kubernetes, such as `1.29`, `1.29.3` or `v1.29.3-eks-1`. */
export function minorOf(version: string): number | undefined {
  const [, minor] = /^v?1\.(\d+)(?:\.\d+(?:[-+][\w.+-]+)?)?$/.exec(version) ?? [];
  return minor === undefined ? undefined : Number(minor);
}
