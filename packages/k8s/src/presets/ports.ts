import { HelmgenError } from "@helmgen/core";
import {
  and,
  type Condition,
  type Expr,
  each,
  eq,
  fail,
  fallback,
  fn,
  type Optional,
  omitEmpty,
  or,
  str,
  type Templated,
  when,
} from "@helmgen/template";
import type { IContainerPort, IServicePort } from "kubernetes-models/v1";
import { type Expressions, read, type Settings } from "../input.js";
import { checkPorts } from "./check-ports.js";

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

/** The ports of one container and its Service. Made by `k8s.ports()`. */
export interface Ports<Name extends string> {
  /** The container's `ports`. */
  container(): Optional<IContainerPort[]>;
  /** The `ports` of a Service of this type. */
  service(type?: Optional<ServiceType>): Optional<IServicePort[]>;
  /** A port's name, for a probe or a monitor. The render stops if the port is switched off. */
  name<One extends Name>(name: One): One | Expr<One>;
  /** A port's number on the Service, for an Ingress or a client. The render stops if the port is switched off. */
  number(name: Name): Expr<number>;
  /** These ports alone, for a Service that exposes only some. */
  only<Some extends Name>(...names: readonly Some[]): Ports<Some>;
}

type Entry<T> = (name: string | Expr<string>, port: Expressions<Port>) => Templated<T>;

/**
 * Declares ports once, for the container, the Service and all that names them. `extra` is a map of more, by name.
 *
 * @example k8s.ports([{ name: "http", port: 80 }, { name: "metrics", port: 9090, when: values.metrics }])
 */
export function ports<const Name extends string>(
  declared: readonly NamedPort<Name>[],
  extra?: Expr<Record<string, Port> | undefined>,
): Ports<Name> {
  checkPorts(declared);
  const names = declared.map(({ name }) => name);

  const find = (name: Name): NamedPort<Name> => {
    const port = declared[names.indexOf(name)];
    if (port) return port;
    throw new HelmgenError("UNKNOWN_PORT", `no port is called "${name}"; there are ${names.join(", ")}`);
  };

  const whileOn = <T>({ name, when: on }: NamedPort<Name>, value: unknown): T =>
    (on === undefined ? value : when(on, value, fail(`the port ${name} is in use, and switched off`))) as T;

  const list = <T>(entry: Entry<T>): Optional<T[]> => {
    const own = declared.map((port) =>
      when(port.when ?? true, entry(port.name, read<Port>(port)) as unknown),
    );
    const more = (given: Expr<Port>, name: Expr<string>): unknown =>
      when(
        names.length > 0 && fn.has(names, name),
        fail(str`the chart has a port called ${name} already`),
        when(given, entry(name, read(given)) as unknown),
      );
    const all: unknown = omitEmpty(extra ? [...own, each(extra, more)] : own);
    return all as Optional<T[]>;
  };

  return {
    container: () => list(containerPort),
    service: (type) => list((name, port) => servicePort(name, port, type as Expr<ServiceType>)),
    name: (name) => whileOn(find(name), name),
    number: (name) => whileOn(find(name), find(name).port),
    only: (...some) => ports(some.map((name) => ({ ...find(name), name }))),
  };
}

const containerPort: Entry<IContainerPort> = (name, { port, containerPort, protocol }) => ({
  name,
  containerPort: containerPort ? fallback(containerPort, port) : port,
  protocol: protocol ? fallback(protocol, "TCP") : "TCP",
});

function servicePort(
  name: string | Expr<string>,
  { port, protocol, appProtocol, nodePort }: Expressions<Port>,
  type: Expr<ServiceType | undefined> | undefined,
): Templated<IServicePort> {
  return {
    name,
    port,
    targetPort: name,
    protocol: protocol ? fallback(protocol, "TCP") : "TCP",
    appProtocol: omitEmpty(appProtocol),
    nodePort: when(and(nodePort, hasNodePorts(type)), nodePort),
  };
}

function hasNodePorts(type: ServiceType | Expr<ServiceType | undefined> | undefined): Condition {
  if (typeof type !== "object") return type === "NodePort" || type === "LoadBalancer";
  return or(eq(type, "NodePort"), eq(type, "LoadBalancer"));
}
