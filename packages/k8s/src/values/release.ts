import type { Leaf } from "@helmgen/template";
import { DNS_LABEL } from "@helmgen/template/internal";
import type { Overrides } from "../presets/names.js";
import { type Leaves, optional, value } from "./declare.js";
import { nameOrEmpty } from "./kubernetes.js";
import { FILLED, having, listOf, TEXT } from "./schemas.js";

/** `nameOverride` and `fullnameOverride` for `k8s.app()`, to spread among other values. */
export function names({ nameOverride = "", fullnameOverride = "" }: Overrides = {}): Leaves<Overrides> {
  // The presets trim a separator at either end.
  const name = { ...TEXT, pattern: "^(-?[a-z0-9]+((-+|\\.)[a-z0-9]+)*[.-]*)?$" };
  return {
    nameOverride: optional("Replaces the chart's name in names and labels.", name, nameOverride),
    fullnameOverride: optional("Replaces the whole name of the resources.", name, fullnameOverride),
  };
}

/** For the `namespace` option of `k8s.app()`. */
export function namespaceOverride(defaults = ""): Leaf<string | undefined> {
  return optional(
    "The namespace of the resources. Empty for the release's.",
    nameOrEmpty(DNS_LABEL),
    defaults,
  );
}

/** The values for `k8s.extraObjects()`, with the same `tpl`. */
export function extraObjects(
  defaults: object[] = [],
  { tpl = true }: { readonly tpl?: boolean } = {},
): Leaf<object[]> {
  const objects = listOf({ type: "object", ...having({ apiVersion: FILLED, kind: FILLED }) });
  const use = tpl ? ". Their strings may hold Helm actions." : ", exactly as they are.";
  return value(`More resources to install${use}`, objects, defaults);
}
