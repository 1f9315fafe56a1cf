import { type Optional, omitEmpty, type Templated, when } from "@helmgen/template";
import { expectFields, itemsOf, read, type Settings } from "../input.js";
import { type Labels, metadataOf, namespaceOf, type PodOwner, serviceNameOf } from "./owner.js";

/** How Prometheus finds a monitor, and how it scrapes. */
export interface ServiceMonitor {
  enabled?: boolean;
  namespace?: string;
  labels?: Labels;
  annotations?: Labels;
  path?: string;
  interval?: string;
  scrapeTimeout?: string;
  honorLabels?: boolean;
  relabelings?: object[];
  metricRelabelings?: object[];
}

/**
 * The Prometheus Operator's ServiceMonitor for a named port of the owner's Service, where it is enabled. It scrapes
 * only the Service called `serviceName`, and not a headless one with the same labels. `namespace` puts the monitor
 * in another namespace.
 *
 * @example k8s.serviceMonitor(app, ports.name("metrics"), values.serviceMonitor)
 */
export function serviceMonitor(
  owner: PodOwner,
  port: Templated<string>,
  settings: Settings<ServiceMonitor> = {},
): Optional<object> {
  expectFields("serviceMonitor", owner, "fullname", "selectorLabels");
  const given = read(settings);
  const { enabled = true, namespace, labels, annotations, relabelings } = given;
  // A headless Service has the same labels, and each pod would be scraped twice.
  const thisService = {
    action: "keep",
    sourceLabels: ["__meta_kubernetes_service_name"],
    regex: serviceNameOf(owner),
  };
  const endpoint = {
    port,
    path: omitEmpty(given.path),
    interval: omitEmpty(given.interval),
    scrapeTimeout: omitEmpty(given.scrapeTimeout),
    honorLabels: when(given.honorLabels, true),
    relabelings: [thisService, ...itemsOf(relabelings)],
    metricRelabelings: omitEmpty(given.metricRelabelings),
  };
  return when(enabled, {
    apiVersion: "monitoring.coreos.com/v1",
    kind: "ServiceMonitor",
    metadata: metadataOf(owner, {
      namespace: owner.namespace ? namespace : omitEmpty(namespace),
      labels,
      annotations,
    }),
    spec: {
      selector: { matchLabels: owner.selectorLabels },
      namespaceSelector: { matchNames: [namespaceOf(owner)] },
      endpoints: [endpoint],
    },
  } as object);
}
