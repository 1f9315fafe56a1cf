import {
  and,
  type Expr,
  fallback,
  type Optional,
  release,
  str,
  type Templated,
  when,
} from "@helmgen/template";
import type { IPolicyRule } from "kubernetes-models/rbac.authorization.k8s.io/v1";
import type { IServiceAccount } from "kubernetes-models/v1";
import { expectFields, read, type Settings } from "../input.js";
import { resource } from "../resources/resource.js";
import { type Labels, metadataOf, type Owner } from "./owner.js";

/** Whether to make a service account, and what it is called. */
export interface Account {
  create: boolean | undefined;
  automount?: boolean;
  annotations?: Labels;
  name?: string;
}

/** The account that pods run as: the one named, else the one made, else `default`. */
export function serviceAccountName(
  owner: Owner,
  settings: Settings<Account> = { create: true },
): Expr<string> {
  const { create, name } = read(settings);
  const named = (other: string | Expr<string>): string | Expr<string> =>
    name ? fallback(name, other) : other;
  const body = str`${when(create, named(owner.fullname), named("default"))}`;
  return owner.define?.("serviceAccountName", body, "The service account that the pods run as.") ?? body;
}

/** A ServiceAccount, where `create` holds. */
export function serviceAccount(
  owner: Owner,
  settings: Settings<Account> = { create: true },
): Optional<IServiceAccount> {
  const { create, automount, annotations } = read(settings);
  const metadata = metadataOf(owner, { name: serviceAccountName(owner, settings), annotations });
  return when(create, resource("ServiceAccount")({ metadata, automountServiceAccountToken: automount }));
}

/** What a service account may do, and where. */
export interface Rbac {
  create?: boolean;
  clusterWide?: boolean;
  rules: IPolicyRule[] | undefined;
}

/**
 * A Role and its binding to `account`, or their cluster-wide kinds. Without rules there is neither.
 *
 * @example k8s.rbac(app, k8s.serviceAccountName(app, values.serviceAccount), values.rbac)
 */
export function rbac(owner: Owner, account: Templated<string>, settings: Settings<Rbac>): Optional<object[]> {
  expectFields("rbac", settings, "rules");
  const { create = true, clusterWide, rules } = read(settings);
  const apiGroup = "rbac.authorization.k8s.io";
  const kind = when(clusterWide, "ClusterRole", "Role");
  // Releases of one name in two namespaces must not share a cluster-wide name.
  const name = when(clusterWide, str`${release.namespace}:${owner.fullname}`, owner.fullname);
  const apiVersion = `${apiGroup}/v1`;
  return when(and(create, rules), [
    { apiVersion, kind, metadata: metadataOf(owner, { name }), rules },
    {
      apiVersion,
      kind: when(clusterWide, "ClusterRoleBinding", "RoleBinding"),
      metadata: metadataOf(owner, { name }),
      roleRef: { apiGroup, kind, name },
      subjects: [{ kind: "ServiceAccount", name: account, namespace: release.namespace }],
    },
  ]);
}
