import { type Group, group, type Leaf } from "@helmgen/template";
import type { HttpRoute } from "../presets/http-route.js";
import type { Ingress } from "../presets/ingress.js";
import type { Labels } from "../presets/owner.js";
import type { Port, ServiceType } from "../presets/ports.js";
import { PORT_NAME } from "../syntax.js";
import {
  closed,
  FLAG,
  type Leaves,
  listOf,
  nullable,
  OBJECT,
  OBJECTS,
  oneOf,
  optional,
  PORT,
  STRING_MAP,
  STRINGS,
  TEXT,
  value,
} from "./schemas.js";

const EXAMPLE_HOST = "chart-example.local";

/** A Service with one main port. */
export interface ServiceValues {
  type: ServiceType;
  port: number;
  nodePort?: number;
  annotations?: Labels;
}

/** For `k8s.service()`. Give its `port` and `nodePort` to `k8s.ports()`. */
export function service(defaults: Partial<ServiceValues> = {}): Group<Leaves<ServiceValues>> {
  const { type = "ClusterIP", port = 80, nodePort, annotations } = defaults;
  return group(
    {
      type: value(
        "ClusterIP, NodePort or LoadBalancer.",
        { enum: ["ClusterIP", "NodePort", "LoadBalancer"] },
        type,
      ),
      port: value("The port that it listens on.", PORT, port),
      nodePort: optional(
        "A fixed port on the nodes. ClusterIP has none.",
        { ...PORT, examples: [30080] },
        nodePort,
      ),
      annotations: optional("Its annotations.", STRING_MAP, annotations),
    },
    { description: "The Service in front of the pods." },
  );
}

/** The map of more ports for `k8s.ports()`. */
export function extraPorts(defaults: Record<string, Port> = {}): Leaf<Record<string, Port>> {
  const { pattern, maxLength } = PORT_NAME;
  const port = closed(
    {
      port: PORT,
      containerPort: nullable(PORT),
      protocol: oneOf("TCP", "UDP", "SCTP"),
      appProtocol: TEXT,
      nodePort: nullable(PORT),
    },
    "port",
  );
  const schema = { ...OBJECT, propertyNames: { pattern, maxLength }, additionalProperties: nullable(port) };
  return value("More ports by name, as in dns: { port: 53, protocol: UDP }.", schema, defaults);
}

/** For `k8s.ingress()`. */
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
      annotations: optional("Its annotations.", STRING_MAP, annotations),
      hosts: optional(
        "The hosts and paths that lead to the Service.",
        listOf(closed({ host: TEXT, paths: listOf(path) })),
        hosts,
      ),
      tls: optional("Certificates, each with a secretName and hosts.", listOf(certificate), tls),
    },
    { description: "An Ingress to the Service." },
  );
}

/** For `k8s.httpRoute()`. */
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
      annotations: optional("Its annotations.", STRING_MAP, annotations),
      parentRefs: optional(
        "The gateways that it attaches to.",
        listOf({ type: "object", required: ["name"] }),
        parentRefs,
      ),
      hostnames: optional("The hosts that it answers for.", STRINGS, hostnames),
      rules: optional(
        "Each leads to the Service, unless it has backendRefs of its own.",
        listOf(rule),
        rules,
      ),
    },
    { description: "An HTTPRoute to the Service. The cluster needs the Gateway API." },
  );
}
