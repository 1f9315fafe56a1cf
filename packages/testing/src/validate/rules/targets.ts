import type { Field } from "../field.js";
import { shown } from "../problems.js";
import type { Release } from "../release.js";
import { nameOf, podOf, typeOf } from "../resources.js";
import { containersOf } from "./containers.js";
import type { Rule, Violation } from "./rule.js";

/** Whether `owner` has all the labels of `selector`. An empty selector says too little to judge by. */
function isSelected(owner: Field, { entries }: Field): boolean {
  return (
    entries.length > 0 &&
    entries.every(({ key, value }) => owner.at("metadata", "labels", key).value === value)
  );
}

/** `field` must be the name or number of a port of one of `services`. Without any, the target is not the chart's. */
function servicePort(field: Field, services: readonly Field[]): Violation[] {
  const [first] = services;
  // An ExternalName passes on any port.
  if (!first || field.isEmpty || services.some((each) => each.at("spec", "type").text === "ExternalName"))
    return [];
  const lists = services.map((service) => service.at("spec", "ports"));
  const ports = lists.flatMap((list) => list.all("*.name|port"));
  if (ports.some(({ value }) => value === field.value)) return [];
  return [
    { field, message: `the Service "${nameOf(first)}" has no port ${shown(field.value)}`, against: lists },
  ];
}

/** Rules for a port that one resource names in another. They say nothing of a target that the chart does not make. */
export const TARGET_RULES: readonly Rule<Release>[] = [
  {
    id: "service-target-port",
    code: "UNKNOWN_REFERENCE",
    meaning: "A `targetPort` that is a name is a port of the pods that the Service selects.",
    on: ["v1/Service"],
    *check(service, release) {
      const names = service.all("spec.ports.*.targetPort").filter(({ text }) => text && !/^\d+$/.test(text));
      if (names.length === 0) return;
      const pods = release
        .beside(service)
        .flatMap((resource) => podOf(resource) ?? [])
        .filter((pod) => isSelected(pod, service.at("spec", "selector")));
      // The pods of a Job or a test often share the labels of those that are meant, which an operator may make.
      if (pods.every(({ kind }) => /^(?:Job|CronJob|Pod)$/.test(kind))) return;
      const lists = pods
        .flatMap((pod) => containersOf(pod.at("spec")))
        .map((container) => container.at("ports"));
      const known = lists.flatMap((list) => list.all("*.name")).map(({ text }) => text);
      for (const field of names.filter(({ text }) => !known.includes(text)))
        yield { field, message: `the selected pods have no port named ${shown(field.text)}`, against: lists };
    },
  },
  {
    id: "ingress-service-port",
    code: "UNKNOWN_REFERENCE",
    meaning: "A port that an Ingress names is a port of its Service.",
    on: ["Ingress"],
    *check(ingress, release) {
      const backends = [
        ...ingress.all("spec.defaultBackend|backend"),
        ...ingress.all("spec.rules.*.http.paths.*.backend"),
      ];
      for (const backend of backends) {
        const name = backend.at("service", "name").text ?? backend.at("serviceName").text;
        // With this name, AWS's controller takes the target from an annotation.
        for (const field of [...backend.all("service.port.name|number"), ...backend.all("servicePort")])
          if (field.text !== "use-annotation")
            yield* servicePort(field, release.named("Service", name, ingress));
      }
    },
  },
  {
    id: "route-service-port",
    code: "UNKNOWN_REFERENCE",
    meaning: "A port that an HTTPRoute names is a port of its Service.",
    on: ["HTTPRoute"],
    *check(route, release) {
      for (const backend of route.all("spec.rules.*.backendRefs.*")) {
        const namespace = backend.at("namespace").text ?? release.namespaceOf(route);
        if (!backend.at("group").isEmpty || namespace !== release.namespaceOf(route)) continue;
        const services = release.named(backend.at("kind").text ?? "Service", backend.at("name").text, route);
        yield* servicePort(backend.at("port"), services);
      }
    },
  },
  {
    id: "monitor-service-port",
    code: "UNKNOWN_REFERENCE",
    meaning: "At least one port that a ServiceMonitor names is a port of a Service that it selects.",
    on: ["ServiceMonitor"],
    check(monitor, release) {
      const services = release
        .beside(monitor)
        .filter(
          (each) =>
            typeOf(each) === "v1/Service" && isSelected(each, monitor.at("spec", "selector", "matchLabels")),
        );
      const elsewhere = monitor.all("spec.namespaceSelector.matchNames.*").map(({ text }) => text);
      if (elsewhere.length > 0 && !elsewhere.includes(release.namespaceOf(monitor))) return [];
      // An endpoint for a port that is switched off does no harm, as long as another is scraped.
      const missed = monitor
        .all("spec.endpoints.*")
        .map((endpoint) => servicePort(endpoint.at("port"), services));
      return missed.every(({ length }) => length > 0) ? missed.flat() : [];
    },
  },
];
