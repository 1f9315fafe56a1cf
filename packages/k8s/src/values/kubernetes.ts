import type { JsonSchema } from "@helmgen/template";
import { DNS_SUBDOMAIN, LABEL_VALUE, type NameSyntax, NULL_REMOVES } from "@helmgen/template/internal";
import { OBJECT, TEXT } from "./schemas.js";

// Schemas for what the API server takes in a field. Each refuses only what no cluster would accept.

/** A name of this kind. */
export function nameOf({ pattern, maxLength }: NameSyntax): JsonSchema {
  return { type: "string", pattern, maxLength };
}

/** A name of this kind, or none. */
export function nameOrEmpty({ pattern, maxLength }: NameSyntax): JsonSchema {
  return { ...TEXT, pattern: `^$|${pattern}`, maxLength };
}

/**
 * A map that is printed without its null entries. Helm removes a null only where the chart has a default for its key,
 * and Kubernetes would read the others as `""` or 0.
 */
export function nullRemoves(schema: JsonSchema): JsonSchema {
  return { ...schema, [NULL_REMOVES]: true };
}

const SUBDOMAIN = DNS_SUBDOMAIN.pattern.slice(1, -1);
const KEY_NAME = "[A-Za-z0-9]([A-Za-z0-9_.-]{0,61}[A-Za-z0-9])?";

/** The name of another resource, or none. */
export const RESOURCE_NAME: JsonSchema = nameOrEmpty(DNS_SUBDOMAIN);

/** The key of a label. */
export const LABEL_KEY: JsonSchema = {
  pattern: `^(${SUBDOMAIN}/)?${KEY_NAME}$`,
  not: { pattern: "^[^/]{254}" },
};

/** A map of labels. */
export const LABELS: JsonSchema = nullRemoves({
  ...OBJECT,
  propertyNames: LABEL_KEY,
  additionalProperties: { ...nameOf(LABEL_VALUE), ...TEXT },
});

/** A map of annotations. Their keys are those of labels, in either case. */
export const ANNOTATIONS: JsonSchema = nullRemoves({
  ...OBJECT,
  propertyNames: { ...LABEL_KEY, pattern: `^(${SUBDOMAIN.replaceAll("a-z", "A-Za-z")}/)?${KEY_NAME}$` },
  additionalProperties: TEXT,
});

/** The host that the defaults of an Ingress and a route name. */
export const EXAMPLE_HOST = "chart-example.local";

/** A host name, which may start with `*.` and is no IP address. */
export const HOST: JsonSchema = {
  pattern: `^(\\*\\.)?${SUBDOMAIN}$`,
  maxLength: DNS_SUBDOMAIN.maxLength,
  not: { type: "string", pattern: "^[0-9]{1,3}(\\.[0-9]{1,3}){3}$" },
};

/** A path that an Ingress or a route matches exactly or as a prefix. */
export const URL_PATH: JsonSchema = {
  type: "string",
  pattern: "^/",
  not: { pattern: "//|/\\.\\.?(/|$)|%2[fF]" },
};

/** An amount that is not negative, such as `500m` or `2Gi`. */
export const QUANTITY = "^\\+?([0-9]+\\.?[0-9]*|\\.[0-9]+)([KMGTPE]i|[numkMGTPE]|[eE][+-]?[0-9]+)?$";

/** A container's requests or limits. */
export const AMOUNTS: JsonSchema = nullRemoves({
  ...OBJECT,
  propertyNames: {
    pattern: `^(cpu|memory|ephemeral-storage|hugepages-[0-9]+[A-Za-z]*|${SUBDOMAIN}/${KEY_NAME})$`,
  },
  additionalProperties: { type: ["string", "number", "null"], minimum: 0, pattern: QUANTITY },
});
