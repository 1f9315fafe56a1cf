import { type Group, group } from "@helmgen/template";
import { DNS_LABEL } from "@helmgen/template/internal";
import type { ServiceMonitor } from "../presets/service-monitor.js";
import { type Leaves, optional } from "./declare.js";
import { ANNOTATIONS, LABELS, nameOrEmpty } from "./kubernetes.js";
import { FLAG, OBJECTS, TEXT } from "./schemas.js";

const DURATION = {
  ...TEXT,
  pattern: "^([0-9]+y)?([0-9]+w)?([0-9]+d)?([0-9]+h)?([0-9]+m)?([0-9]+s)?([0-9]+ms)?$",
};

/** The values for `k8s.serviceMonitor()`. */
export function serviceMonitor(defaults: ServiceMonitor = {}): Group<Leaves<ServiceMonitor>> {
  const { enabled = false, namespace = "", labels = {}, annotations = {}, path = "/metrics" } = defaults;
  const {
    interval = "",
    scrapeTimeout = "",
    honorLabels = false,
    relabelings = [],
    metricRelabelings = [],
  } = defaults;
  return group(
    {
      enabled: optional("Whether the chart makes it.", FLAG, enabled),
      namespace: optional(
        "Where it is made. Empty for the Service's namespace.",
        nameOrEmpty(DNS_LABEL),
        namespace,
      ),
      labels: optional("Labels by which Prometheus selects it, as in release: prometheus.", LABELS, labels),
      annotations: optional("Its annotations.", ANNOTATIONS, annotations),
      path: optional("Where the metrics are served.", TEXT, path),
      interval: optional(
        "How often to scrape, as in 30s. Empty for Prometheus' default.",
        DURATION,
        interval,
      ),
      scrapeTimeout: optional("How long a scrape may take: at most the interval.", DURATION, scrapeTimeout),
      honorLabels: optional("Whether the metrics' own labels win over the target's.", FLAG, honorLabels),
      relabelings: optional("Changes to the target's labels.", OBJECTS, relabelings),
      metricRelabelings: optional("Changes to the samples' labels.", OBJECTS, metricRelabelings),
    },
    { description: "A ServiceMonitor. The cluster needs the Prometheus Operator." },
  );
}
