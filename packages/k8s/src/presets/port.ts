import {
  and,
  type Condition,
  type Expr,
  fallback,
  fn,
  omitEmpty,
  type Templated,
  when,
} from "@helmgen/template";
import type { INetworkPolicyPort } from "kubernetes-models/networking.k8s.io/v1";
import type { IContainerPort, IServicePort } from "kubernetes-models/v1";
import type { Expressions, Settings } from "../input.js";

/** The types of a Service that selects pods. */
export type ServiceType = "ClusterIP" | "NodePort" | "LoadBalancer";

/** One port, on the Service and on the container. */
export interface Port {
  /** The Service's port. */
  port: number;
  /** The container's port, if it is another. */
  containerPort?: number;
  /** TCP unless it says otherwise. */
  protocol?: "TCP" | "UDP" | "SCTP";
  /** What is spoken on it, such as `kubernetes.io/h2c`. */
  appProtocol?: string;
  /** Written only where the Service's type has node ports. */
  nodePort?: number;
}

/** A port that the chart declares. With `when`, it is there only where that holds. */
export type NamedPort<Name extends string> = Settings<Port> & {
  readonly name: Name;
  readonly when?: Condition;
};

/** Writes one port as an item of some list of ports. */
export type PortEntry<T> = (name: string | Expr<string>, port: Expressions<Port>) => Templated<T>;

/** A port's protocol, with its default. */
export function protocolOf({ protocol }: Expressions<Port>): Templated<NonNullable<Port["protocol"]>> {
  return protocol ? fallback(protocol, "TCP") : "TCP";
}

function onContainer({ port, containerPort }: Expressions<Port>): Expr<number> {
  return containerPort ? fallback(containerPort, port) : port;
}

/** A port as a container lists it. */
export const containerPort: PortEntry<IContainerPort> = (name, port) => ({
  name,
  containerPort: onContainer(port),
  protocol: protocolOf(port),
});

/** A port as a NetworkPolicy admits it: by number, as some network plugins do not resolve names. */
export const policyPort: PortEntry<INetworkPolicyPort> = (_, port) => ({
  port: onContainer(port),
  protocol: protocolOf(port),
});

/** A port as a Service of this type lists it. */
export function servicePort(
  name: string | Expr<string>,
  port: Expressions<Port>,
  type: Expr<ServiceType | undefined> | undefined,
): Templated<IServicePort> {
  return {
    name,
    port: port.port,
    targetPort: name,
    protocol: protocolOf(port),
    appProtocol: omitEmpty(port.appProtocol),
    nodePort: when(and(port.nodePort, hasNodePorts(type)), port.nodePort),
  };
}

/** Whether a Service of this type listens on the nodes. */
export function hasNodePorts(type: ServiceType | Expr<ServiceType | undefined> | undefined): Condition {
  if (typeof type !== "object") return type === "NodePort" || type === "LoadBalancer";
  return fn.has(["NodePort", "LoadBalancer"], type);
}
