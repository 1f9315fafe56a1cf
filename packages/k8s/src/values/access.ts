import { type Group, group } from "@helmgen/template";
import type { Rbac } from "../presets/rbac.js";
import type { Account } from "../presets/service-account.js";
import { type Leaves, optional } from "./declare.js";
import { ANNOTATIONS, RESOURCE_NAME } from "./kubernetes.js";
import { FLAG, having, listOf, STRINGS, where } from "./schemas.js";

/** The values for `k8s.serviceAccount()` and `k8s.serviceAccountName()`. */
export function serviceAccount(defaults: Partial<Account> = {}): Group<Leaves<Account>> {
  const fields = accountFields(defaults, "Empty for the full name, or for default if the chart makes none.");
  return group(fields, { description: "The service account that the pods run as." });
}

/** The values of a service account. */
export function accountFields(defaults: Partial<Account>, aboutName: string): Leaves<Account> {
  const { create = true, automount = true, annotations = {}, name = "" } = defaults;
  return {
    create: optional("Whether the chart makes the account.", FLAG, create),
    automount: optional("Whether pods get its API token.", FLAG, automount),
    annotations: optional("Its annotations.", ANNOTATIONS, annotations),
    name: optional(aboutName, RESOURCE_NAME, name),
  };
}

const SOME = { type: "array", minItems: 1 };
const NONE = { maxItems: 0 };

/** A rule is either about resources or, in a ClusterRole, about URLs. */
const RULE = {
  type: "object",
  required: ["verbs"],
  properties: {
    verbs: { ...STRINGS, ...SOME },
    apiGroups: STRINGS,
    resources: STRINGS,
    resourceNames: STRINGS,
    nonResourceURLs: STRINGS,
  },
  ...where(
    { nonResourceURLs: SOME },
    { properties: { apiGroups: NONE, resources: NONE, resourceNames: NONE } },
  ),
  else: having({ apiGroups: SOME, resources: SOME }),
};

/** The values for `k8s.rbac()`. */
export function rbac({
  create = true,
  clusterWide = false,
  rules = [],
}: Partial<Rbac> = {}): Group<Leaves<Rbac>> {
  return group(
    {
      create: optional("Whether the chart makes a role and binds it.", FLAG, create),
      clusterWide: optional("Whether the rules hold in every namespace.", FLAG, clusterWide),
      rules: optional("The role's rules.", listOf(RULE), rules),
    },
    {
      description: "What the service account may do.",
      if: having({ clusterWide: { const: true } }),
      else: { properties: { rules: { items: { properties: { nonResourceURLs: NONE } } } } },
    },
  );
}
