import { type Group, group } from "@helmgen/template";
import { DNS_SUBDOMAIN } from "@helmgen/template/internal";
import type { Persistence } from "../presets/persistence.js";
import { type Leaves, optional, value } from "./declare.js";
import { ANNOTATIONS, QUANTITY, RESOURCE_NAME } from "./kubernetes.js";
import { FLAG, listOf } from "./schemas.js";

const CLASS = { ...RESOURCE_NAME, pattern: `^-?$|${DNS_SUBDOMAIN.pattern}` };

/** ReadWriteOncePod goes with no other mode. */
const MODES = {
  ...listOf({ enum: ["ReadWriteOnce", "ReadWriteOncePod", "ReadWriteMany", "ReadOnlyMany"] }),
  if: { minItems: 2 },
  // biome-ignore lint/suspicious/noThenProperty: JSON Schema's keyword
  then: { items: { not: { const: "ReadWriteOncePod" } } },
};

const SIZE = { type: "string", pattern: QUANTITY, not: { pattern: "^\\+?[0.]+([^0-9.]|$)" } };

/** The values for `k8s.persistence()`. */
export function persistence(defaults: Partial<Persistence> = {}): Group<Leaves<Persistence>> {
  const { enabled = true, existingClaim = "", storageClass = "", size = "8Gi", annotations = {} } = defaults;
  const { accessModes = ["ReadWriteOnce"] } = defaults;
  return group(
    {
      enabled: optional("Whether the data outlives the pod. Otherwise it is in an emptyDir.", FLAG, enabled),
      existingClaim: optional("A claim to use, in place of a new one.", RESOURCE_NAME, existingClaim),
      storageClass: optional(
        'Empty for the cluster\'s default class, and "-" for no class.',
        CLASS,
        storageClass,
      ),
      accessModes: optional("How many nodes or pods may mount it.", MODES, accessModes),
      size: value("The room that the claim asks for.", SIZE, size),
      annotations: optional("The claim's annotations.", ANNOTATIONS, annotations),
    },
    { description: "Where the data is kept." },
  );
}
