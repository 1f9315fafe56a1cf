import type { Schema } from "@cfworker/json-schema";
import table from "./schema/built-in.json" with { type: "json" };

/** The minor version of the newest Kubernetes that the table has. apps/kubernetes-schemas writes the table. */
export const NEWEST_MINOR = 36;

/** The groups in the table that a cluster has only once their CRDs are installed, each with its maker. */
const ADD_ONS = new Map([
  ["gateway.networking.k8s.io", "the Gateway API"],
  ["monitoring.coreos.com", "the Prometheus Operator"],
]);

const TYPES = new Map(Object.entries(table.types as Record<string, Schema>));
const KINDS = new Set(table.kinds);

/** Kubernetes' own kinds, in every version that the table has. */
export const OWN_KINDS: readonly { readonly apiVersion: string; readonly kind: string }[] = table.kinds
  .map((name) => ({ apiVersion: name.replace(/\/\w+$/, ""), kind: name.replace(/^.*\//, "") }))
  .filter(({ apiVersion }) => !ADD_ONS.has(groupOf(apiVersion)));

/** The group of an API version, which is empty for `v1`. */
export function groupOf(apiVersion: string): string {
  return apiVersion.slice(0, Math.max(0, apiVersion.indexOf("/")));
}

/** Whether Kubernetes itself has, or had, this API version, such as `batch/v1`. */
export function isBuiltIn(apiVersion: string): boolean {
  return OWN_KINDS.some((own) => own.apiVersion === apiVersion);
}

/** Whether the table has a kind of this name, such as `apps/v1/Deployment`. */
export function hasKind(name: string): boolean {
  return KINDS.has(name);
}

/** The schema of a type in the table, such as `v1/Container`. */
export function typeNamed(name: string): Schema {
  return TYPES.get(name) ?? {};
}

/** Who makes a kind or a type in the table, unless Kubernetes does. */
export function addOnOf(name: string): string | undefined {
  return ADD_ONS.get(groupOf(name));
}
