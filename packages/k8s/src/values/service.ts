import { type Group, group, type Leaf } from "@helmgen/template";
import { PORT_NAME } from "@helmgen/template/internal";
import type { Labels } from "../presets/owner.js";
import type { Port, ServiceType } from "../presets/port.js";
import { type Leaves, optional, value } from "./declare.js";
import { ANNOTATIONS, LABEL_KEY, nameOf } from "./kubernetes.js";
import { closed, nullable, OBJECT, oneOf, PORT, TEXT } from "./schemas.js";

/** A Service with one main port. */
export interface ServiceValues {
  type: ServiceType;
  port: number;
  nodePort?: number;
  annotations?: Labels;
}

/** The values for `k8s.service()`. Give its `port` and `nodePort` to `k8s.ports()`. */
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
      annotations: optional("Its annotations.", ANNOTATIONS, annotations),
    },
    { description: "The Service in front of the pods." },
  );
}

/** The map of more ports for `k8s.ports()`. */
export function extraPorts(defaults: Record<string, Port> = {}): Leaf<Record<string, Port>> {
  const port = closed(
    {
      port: PORT,
      containerPort: nullable(PORT),
      protocol: oneOf("TCP", "UDP", "SCTP"),
      appProtocol: { ...TEXT, pattern: `^$|${LABEL_KEY.pattern}` },
      nodePort: nullable(PORT),
    },
    "port",
  );
  const schema = { ...OBJECT, propertyNames: nameOf(PORT_NAME), additionalProperties: nullable(port) };
  return value("More ports by name, as in dns: { port: 53, protocol: UDP }.", schema, defaults);
}
