import {
  and,
  type Condition,
  type Expr,
  eq,
  fail,
  omitEmpty,
  or,
  str,
  type Templated,
  when,
} from "@helmgen/template";
import type { IService } from "kubernetes-models/v1";
import { expectFields, read, type Settings } from "../input.js";
import { resource } from "../resources/resource.js";
import { shortened } from "./names.js";
import { type Labels, metadataOf, type Owner, type PodOwner, serviceNameOf } from "./owner.js";
import { hasNodePorts, type NamedPort, type ServiceType } from "./port.js";
import { asPorts, type Ports } from "./ports.js";

/** How a Service is reached. */
export interface Service {
  type?: ServiceType;
  annotations?: Labels;
  /** `None` makes it headless. */
  clusterIP?: string;
}

/**
 * The Service in front of the owner's pods. With `clusterIP: "None"` in the settings it is headless.
 *
 * @example k8s.service(app, ports, values.service)
 */
export function service<Name extends string>(
  owner: PodOwner,
  ports: Ports<Name> | readonly NamedPort<Name>[],
  settings: Settings<Service> = {},
): Templated<IService> {
  expectFields("service", owner, "fullname", "selectorLabels");
  const { type, annotations, clusterIP } = read(settings);
  const isHeadless = clusterIP !== undefined && eq(clusterIP, "None");
  const declared = asPorts(ports);
  const listed = declared.container();
  const made = resource("Service")({
    metadata: metadataOf(owner, { name: serviceNameOf(owner), annotations }),
    spec: {
      type,
      clusterIP: omitEmpty(clusterIP),
      ports: declared.service(type),
      selector: owner.selectorLabels,
    },
  });
  return when(
    and(isHeadless, hasNodePorts(type)),
    fail("a headless Service must have the type ClusterIP"),
    when(
      Array.isArray(listed) || or(isHeadless, listed as Condition),
      made,
      fail("a Service needs a port, and all are switched off"),
    ),
  );
}

/** The name of the owner's headless Service. */
export function headlessNameOf(owner: Owner): string | Expr<string> {
  const base = serviceNameOf(owner);
  const name = shortened(typeof base === "string" ? `${base}-headless` : str`${base}-headless`, 63);
  return (
    owner.define?.("headlessServiceName", name, "The name of the Service that gives each pod a DNS name.") ??
    name
  );
}

/**
 * The Service that gives each pod of a StatefulSet a DNS name, with its own name. It lists pods that are not ready
 * too, so that they can find each other as they start.
 *
 * @example k8s.headlessService(db, ports).resource
 */
export function headlessService<Name extends string>(
  owner: PodOwner,
  ports: Ports<Name> | readonly NamedPort<Name>[] = [],
  settings: Settings<{ annotations?: Labels }> = {},
): { readonly resource: Templated<IService>; readonly name: string | Expr<string> } {
  expectFields("headlessService", owner, "fullname", "selectorLabels");
  const name = headlessNameOf(owner);
  const made = resource("Service")({
    metadata: metadataOf(owner, { name, annotations: read(settings).annotations }),
    spec: {
      clusterIP: "None",
      publishNotReadyAddresses: true,
      ports: asPorts(ports).service(),
      selector: owner.selectorLabels,
    },
  });
  return { resource: made, name };
}
