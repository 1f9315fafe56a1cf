import { type Group, group } from "@helmgen/template";
import type { HttpRoute } from "../presets/http-route.js";
import { type Leaves, optional, whileOn } from "./declare.js";
import { ANNOTATIONS, EXAMPLE_HOST, HOST, RESOURCE_NAME, URL_PATH } from "./kubernetes.js";
import {
  closed,
  FILLED,
  FLAG,
  having,
  listOf,
  OBJECT,
  OBJECTS,
  PORT,
  STRINGS,
  TEXT,
  where,
} from "./schemas.js";

const REDIRECT = having({ type: { const: "RequestRedirect" } });

const PATH = {
  if: having({ type: { const: "RegularExpression" } }),
  else: { properties: { value: URL_PATH } },
};

/** A backend is a Service unless it names another kind, and a Service needs a port. */
const BACKEND = {
  ...having({ name: FILLED }),
  if: having({ kind: { not: { enum: ["Service", null] } } }),
  else: having({ port: PORT }),
};

/** A redirect may have no backend, and a rule with neither a backend nor a filter can only answer with an error. */
const RULE = {
  properties: {
    name: RESOURCE_NAME,
    matches: { maxItems: 64, items: { properties: { path: PATH } } },
    backendRefs: { maxItems: 16, items: BACKEND },
  },
  allOf: [
    where({ filters: { type: "array", contains: REDIRECT } }, having({ backendRefs: { maxItems: 0 } })),
    where({ backendRefs: { maxItems: 0 } }, having({ filters: { minItems: 1 } })),
  ],
};

const ROUTE_RULES = {
  required: ["parentRefs"],
  properties: {
    parentRefs: {
      type: "array",
      minItems: 1,
      maxItems: 32,
      uniqueItems: true,
      items: having({ name: FILLED }),
    },
    hostnames: { maxItems: 16, items: HOST },
    rules: { maxItems: 16, items: RULE },
  },
};

/** The values for `k8s.httpRoute()`. */
export function httpRoute(defaults: Partial<HttpRoute> = {}): Group<Leaves<HttpRoute>> {
  const { enabled = false, annotations = {}, hostnames = [EXAMPLE_HOST] } = defaults;
  const { parentRefs = [{ name: "gateway", sectionName: "http" }] } = defaults;
  const { rules = [{ matches: [{ path: { type: "PathPrefix", value: "/headers" } }] }] } = defaults;
  const rule = closed({
    name: TEXT,
    matches: OBJECTS,
    filters: OBJECTS,
    timeouts: OBJECT,
    backendRefs: OBJECTS,
  });
  return group(
    {
      enabled: optional("Whether the chart makes it.", FLAG, enabled),
      annotations: optional("Its annotations.", ANNOTATIONS, annotations),
      parentRefs: optional(
        "The gateways that it attaches to.",
        listOf({ type: "object", required: ["name"] }),
        parentRefs,
      ),
      hostnames: optional("The hosts that it answers for.", STRINGS, hostnames),
      rules: optional(
        "Each leads to the Service, unless it has backendRefs of its own: a redirect needs backendRefs: [].",
        listOf(rule),
        rules,
      ),
    },
    {
      description: "An HTTPRoute to the Service. The cluster needs the Gateway API.",
      ...whileOn("enabled", defaults, ROUTE_RULES),
    },
  );
}
