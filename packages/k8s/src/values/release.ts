import { type Group, group, type Leaf } from "@helmgen/template";
import type { Account, Rbac } from "../presets/access.js";
import type { Overrides } from "../presets/names.js";
import { FLAG, type Leaves, listOf, optional, STRING_MAP, TEXT, value } from "./schemas.js";

/** `nameOverride` and `fullnameOverride` for `k8s.app()`, to spread among other values. */
export function names({ nameOverride = "", fullnameOverride = "" }: Overrides = {}): Leaves<Overrides> {
  const name = { ...TEXT, pattern: "^[a-z0-9.-]*$" };
  return {
    nameOverride: optional("Replaces the chart's name in names and labels.", name, nameOverride),
    fullnameOverride: optional("Replaces the whole name of the resources.", name, fullnameOverride),
  };
}

/** For `k8s.serviceAccount()` and `k8s.serviceAccountName()`. */
export function serviceAccount(defaults: Partial<Account> = {}): Group<Leaves<Account>> {
  const { create = true, automount = true, annotations = {}, name = "" } = defaults;
  return group(
    {
      create: optional("Whether the chart makes the account.", FLAG, create),
      automount: optional("Whether pods get its API token.", FLAG, automount),
      annotations: optional("Its annotations.", STRING_MAP, annotations),
      name: optional("Empty for the full name, or for default if the chart makes none.", TEXT, name),
    },
    { description: "The service account that the pods run as." },
  );
}

/** For `k8s.rbac()`. */
export function rbac({
  create = true,
  clusterWide = false,
  rules = [],
}: Partial<Rbac> = {}): Group<Leaves<Rbac>> {
  return group(
    {
      create: optional("Whether the chart makes a role and binds it.", FLAG, create),
      clusterWide: optional("Whether the rules hold in every namespace.", FLAG, clusterWide),
      rules: optional("The role's rules.", listOf({ type: "object", required: ["verbs"] }), rules),
    },
    { description: "What the service account may do." },
  );
}

/** For `k8s.extraObjects()`. */
export function extraObjects(defaults: object[] = []): Leaf<object[]> {
  const objects = listOf({ type: "object", required: ["apiVersion", "kind"] });
  return value("More resources to install. Their strings may hold Helm actions.", objects, defaults);
}
