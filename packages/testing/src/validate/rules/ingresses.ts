import { isIP } from "node:net";
import { type NameRule, subdomain } from "../names.js";
import { shown } from "../problems.js";
import { exactlyOne, given, named, required } from "./checks.js";
import { validPorts } from "./ports.js";
import type { Rule } from "./rule.js";

const hostName: NameRule = (host) => subdomain(host.replace(/^\*\./, ""));

/** What is wrong with the path of a match that is exact or by prefix, in an Ingress or an HTTPRoute. */
function pathFault(path: string): string | undefined {
  if (!path.startsWith("/")) return 'must start with "/"';
  const [part] = /\/\/|\/\.\.?(?:\/|$)|%2f/i.exec(path) ?? [];
  return part && `must not hold "${part}"`;
}

/** Rules for Ingresses and HTTPRoutes. */
export const INGRESS_RULES: readonly Rule[] = [
  {
    id: "ingress-has-rule",
    code: "MISSING_FIELD",
    meaning: "An Ingress has a rule or a default backend, and a rule's `http` has a path.",
    on: ["IngressSpec"],
    *check(spec) {
      if (spec.all("defaultBackend|backend").length === 0)
        yield* required(spec, "rules", "without a defaultBackend");
      for (const http of spec.all("rules.*.http")) yield* required(http, "paths");
    },
  },
  {
    id: "ingress-host",
    code: "INVALID_NAME",
    meaning:
      "A host of an Ingress is a lower-case DNS name, perhaps after `*.`, with no port. A rule's is no IP address.",
    on: ["IngressSpec"],
    *check(spec) {
      const ofRule: NameRule = (host) => (isIP(host) ? "must be a name, and no IP address" : hostName(host));
      yield* named(given(spec.all("rules.*.host")), "host", ofRule);
      yield* named(spec.all("tls.*.hosts.*"), "host", hostName);
    },
  },
  {
    id: "ingress-path",
    code: "INVALID_FIELD",
    meaning:
      "A path of an Ingress starts with `/`. An `Exact` or `Prefix` one is given, and has no `//` or `..`.",
    on: ["HTTPIngressPath"],
    *check(entry) {
      const [field, type] = [entry.at("path"), entry.at("pathType")];
      const isStrict = type.text === "Exact" || type.text === "Prefix";
      if (isStrict) yield* required(entry, "path", `for the pathType ${type.text}`, type);
      const fault = field.text && (isStrict || !field.text.startsWith("/")) && pathFault(field.text);
      if (fault) yield { field, message: `the path ${shown(field.text)} ${fault}`, example: "/" };
    },
  },
  {
    id: "ingress-backend",
    code: "INVALID_FIELD",
    meaning:
      "A backend of an Ingress is a resource or a Service, whose port has either a valid name or a number.",
    on: ["networking.k8s.io/v1/IngressBackend"],
    *check(backend) {
      yield* exactlyOne(backend, "of service and resource", ["service", "resource"]);
      for (const service of backend.all("service")) {
        yield* required(service, "port");
        for (const field of service.all("port")) {
          const ways = given(field.all("name|number"));
          if (ways.length === 1) yield* validPorts(ways);
          else yield { field, message: "the port needs either a name or a number" };
        }
      }
    },
  },
  {
    id: "ingress-class",
    code: "CONFLICTING_FIELDS",
    meaning: "The annotation `kubernetes.io/ingress.class` agrees with `ingressClassName`.",
    on: ["Ingress"],
    *check(ingress) {
      const field = ingress.at("metadata", "annotations", "kubernetes.io/ingress.class");
      const name = ingress.at("spec", "ingressClassName");
      if (field.isSet && name.isSet && field.value !== name.value)
        yield { field, message: `this must be the ingressClassName, ${shown(name.value)}`, against: [name] };
    },
  },
  {
    id: "route-path",
    code: "INVALID_FIELD",
    meaning: "An exact or prefix path of an HTTPRoute starts with `/`, and has no `//` or `..`.",
    on: ["HTTPPathMatch"],
    *check(match) {
      const [field, type] = [match.at("value"), match.at("type")];
      const fault = field.text !== undefined && type.text !== "RegularExpression" && pathFault(field.text);
      if (fault) yield { field, message: `the path ${shown(field.text)} ${fault}`, example: "/" };
    },
  },
  {
    id: "route-backend-has-port",
    code: "MISSING_FIELD",
    meaning: "A backend of an HTTPRoute that is a Service has a port.",
    on: ["HTTPBackendRef"],
    check: (backend) =>
      backend.at("group").isEmpty && (backend.at("kind").text ?? "Service") === "Service"
        ? required(backend, "port", "for a Service")
        : [],
  },
];
