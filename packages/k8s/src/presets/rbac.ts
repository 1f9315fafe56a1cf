import { and, not, type Optional, str, type Templated, when } from "@helmgen/template";
import type { IPolicyRule } from "kubernetes-models/rbac.authorization.k8s.io/v1";
import { expectFields, read, type Settings } from "../input.js";
import { metadataOf, type NamedMetadata, namespaceOf, type Owner } from "./owner.js";

/** What a service account may do, and where. */
export interface Rbac {
  create?: boolean;
  clusterWide?: boolean;
  rules: IPolicyRule[] | undefined;
}

/**
 * A Role and its binding to `account`, or their cluster-wide kinds. Without rules there is neither. With
 * `clusterWide`, both are named `namespace:fullname`.
 *
 * @example k8s.rbac(app, k8s.serviceAccountName(app, values.serviceAccount), values.rbac)
 */
export function rbac(owner: Owner, account: Templated<string>, settings: Settings<Rbac>): Optional<object[]> {
  expectFields("rbac", settings, "rules");
  return roleFor(owner, account, settings, { name: owner.fullname });
}

/** As `rbac()`, with this name and these annotations. */
export function roleFor(
  owner: Owner,
  account: Templated<string>,
  settings: Settings<Rbac>,
  { name: local, annotations }: NamedMetadata,
): Optional<object[]> {
  const { create = true, clusterWide, rules } = read(settings);
  const apiGroup = "rbac.authorization.k8s.io";
  const kind = when(clusterWide, "ClusterRole", "Role");
  // Releases of one name in two namespaces must not share a cluster-wide name.
  const name = when(clusterWide, str`${namespaceOf(owner)}:${local}`, local);
  const apiVersion = `${apiGroup}/v1`;
  const namespace = when(not(clusterWide), owner.namespace);
  const metadata = metadataOf({ ...owner, namespace: undefined }, { name, namespace, annotations });
  return when(and(create, rules), [
    { apiVersion, kind, metadata, rules },
    {
      apiVersion,
      kind: when(clusterWide, "ClusterRoleBinding", "RoleBinding"),
      metadata,
      roleRef: { apiGroup, kind, name },
      subjects: [{ kind: "ServiceAccount", name: account, namespace: namespaceOf(owner) }],
    },
  ]);
}
