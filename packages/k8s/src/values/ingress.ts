import { type Group, group } from "@helmgen/template";
import type { Ingress } from "../presets/ingress.js";
import { type Leaves, optional, whileOn } from "./declare.js";
import { ANNOTATIONS, EXAMPLE_HOST, HOST, RESOURCE_NAME, URL_PATH } from "./kubernetes.js";
import { closed, FLAG, having, listOf, oneOf, STRINGS, TEXT, where } from "./schemas.js";

/** Only the controller reads a path of the type ImplementationSpecific, which may also be empty. */
const PATH = {
  properties: { path: { pattern: "^(/|$)" } },
  ...where({ pathType: { enum: ["Exact", "Prefix"] } }, having({ path: URL_PATH })),
};

const INGRESS_RULES = {
  properties: {
    className: RESOURCE_NAME,
    hosts: {
      items: { properties: { host: { ...HOST, pattern: `^$|${HOST.pattern}` }, paths: { items: PATH } } },
    },
    tls: { items: { properties: { secretName: RESOURCE_NAME, hosts: { items: HOST } } } },
  },
};

/** The values for `k8s.ingress()`. */
export function ingress(defaults: Partial<Ingress> = {}): Group<Leaves<Ingress>> {
  const { enabled = false, className = "", annotations = {}, tls = [] } = defaults;
  const { hosts = [{ host: EXAMPLE_HOST, paths: [{ path: "/", pathType: "ImplementationSpecific" }] }] } =
    defaults;
  const path = closed({ path: TEXT, pathType: oneOf("Exact", "Prefix", "ImplementationSpecific") });
  const certificate = closed({ secretName: TEXT, hosts: STRINGS });
  return group(
    {
      enabled: optional("Whether the chart makes it.", FLAG, enabled),
      className: optional("Its IngressClass. Empty for the cluster's default.", TEXT, className),
      annotations: optional("Its annotations.", ANNOTATIONS, annotations),
      hosts: optional(
        "The hosts and paths that lead to the Service.",
        listOf(closed({ host: TEXT, paths: listOf(path) })),
        hosts,
      ),
      tls: optional("Certificates, each with a secretName and hosts.", listOf(certificate), tls),
    },
    { description: "An Ingress to the Service.", ...whileOn("enabled", defaults, INGRESS_RULES) },
  );
}
