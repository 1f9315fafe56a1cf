import { type Expr, each, fail, fn, type Optional, omitEmpty, str, when } from "@helmgen/template";
import type { INetworkPolicyPort } from "kubernetes-models/networking.k8s.io/v1";
import type { IContainerPort, IServicePort } from "kubernetes-models/v1";
import { K8sError } from "../errors.js";
import { read } from "../input.js";
import { checkPorts } from "./check-ports.js";
import {
  containerPort,
  hasNodePorts,
  type NamedPort,
  type Port,
  type PortEntry,
  policyPort,
  type ServiceType,
  servicePort,
} from "./port.js";
import { clashes } from "./port-clashes.js";

/** The ports of one container and its Service. Made by `k8s.ports()`. */
export interface Ports<Name extends string> {
  /** The container's `ports`. */
  container(): Optional<IContainerPort[]>;
  /** The `ports` of a Service of this type. */
  service(type?: Optional<ServiceType>): Optional<IServicePort[]>;
  /** The `ports` of a NetworkPolicy's rule that admits them. */
  networkPolicy(): Optional<INetworkPolicyPort[]>;
  /** A port's name, for a probe or a monitor. The render stops if the port is switched off. */
  name<One extends Name>(name: One): One | Expr<One>;
  /** A port's number on the Service, for an Ingress or a client. The render stops if the port is switched off. */
  number(name: Name): Expr<number>;
  /** These ports alone, for a Service that exposes only some. */
  only<Some extends Name>(...names: readonly Some[]): Ports<Some>;
}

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
    throw new K8sError("UNKNOWN_PORT", `no port is called "${name}"; there are ${names.join(", ")}`);
  };

  const whileOn = <T>({ name, when: on }: NamedPort<Name>, value: unknown): T =>
    (on === undefined ? value : when(on, value, fail(`the port ${name} is in use, and switched off`))) as T;

  const list = <T>(entry: PortEntry<T>, checks: readonly unknown[] = []): Optional<T[]> => {
    const own = declared.map((port) =>
      when(port.when ?? true, entry(port.name, read<Port>(port)) as unknown),
    );
    const more = (given: Expr<Port>, name: Expr<string>): unknown =>
      when(
        names.length > 0 && fn.has(names, name),
        fail(str`the chart has a port called ${name} already`),
        when(given, entry(name, read(given)) as unknown),
      );
    const items = [...own, ...(extra ? [each(extra, more)] : []), ...checks];
    const all: unknown = declared.some(({ when: on }) => on === undefined) ? items : omitEmpty(items);
    return all as Optional<T[]>;
  };

  return {
    container: () => list(containerPort),
    service: (type) => {
      const given = type as Expr<ServiceType>;
      return list(
        (name, port) => servicePort(name, port, given),
        clashes(declared, extra, hasNodePorts(given)),
      );
    },
    networkPolicy: () => list(policyPort),
    name: (name) => whileOn(find(name), name),
    number: (name) => whileOn(find(name), find(name).port),
    only: (...some) => ports(some.map((name) => ({ ...find(name), name }))),
  };
}

/** The ports themselves, or those that an array declares. */
export function asPorts<Name extends string>(given: Ports<Name> | readonly NamedPort<Name>[]): Ports<Name> {
  return "service" in given ? given : ports(given);
}
