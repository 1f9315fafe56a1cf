import { isIP } from "node:net";
import type { Field } from "../field.js";
import { dnsLabel, subdomain } from "../names.js";
import { shown } from "../problems.js";
import { isCidr } from "../schema/formats.js";
import { given, named, required, uniqueNames } from "./checks.js";
import { uniqueNumbers, validPorts } from "./ports.js";
import type { Rule } from "./rule.js";

/** The fields of a Service's spec that only some types may have. */
const ONLY_FOR: Readonly<Record<string, readonly string[]>> = {
  "ports.*.nodePort": ["NodePort", "LoadBalancer", "ExternalName"],
  "loadBalancerSourceRanges|loadBalancerClass|healthCheckNodePort": ["LoadBalancer"],
  "clusterIP|ipFamilies|ipFamilyPolicy": ["ClusterIP", "NodePort", "LoadBalancer"],
};

function typeOf(spec: Field): string {
  return spec.at("type").text || "ClusterIP";
}

function isHeadless(spec: Field): boolean {
  return (spec.at("clusterIP").text || spec.at("clusterIPs", 0).text) === "None";
}

/** Rules for Services. */
export const SERVICE_RULES: readonly Rule[] = [
  {
    id: "service-port",
    code: "INVALID_PORT",
    meaning: "The ports of a Service have valid numbers and names. A `targetPort` in quotes is a name.",
    on: ["ServicePort"],
    judgesSamples: true,
    *check(port) {
      yield* named(given(port.all("name")), "port name", dnsLabel);
      yield* validPorts([...port.all("port"), ...given(port.all("targetPort|nodePort"))]);
    },
  },
  {
    id: "service-port-name-once",
    code: "REPEATED_NAME",
    meaning: "No two ports of a Service have one name.",
    on: ["ServiceSpec"],
    judgesSamples: true,
    check: (spec) => uniqueNames(spec.all("ports.*.name"), "ports"),
  },
  {
    id: "service-port-number-once",
    code: "INVALID_PORT",
    meaning: "No two ports of a Service have one `port` or `nodePort` and one protocol.",
    on: ["ServiceSpec"],
    check: (spec) => uniqueNumbers(spec.all("ports.*.port|nodePort")),
  },
  {
    id: "service-has-ports",
    code: "MISSING_FIELD",
    meaning:
      "A Service has a port, unless it is headless or an `ExternalName`. If it has several, each has a name.",
    on: ["ServiceSpec"],
    *check(spec) {
      if (!isHeadless(spec) && typeOf(spec) !== "ExternalName") yield* required(spec, "ports");
      const ports = spec.all("ports.*");
      if (ports.length < 2) return;
      for (const port of ports) yield* required(port, "name", "where there are several ports");
    },
  },
  {
    id: "service-type-fields",
    code: "CONFLICTING_FIELDS",
    meaning:
      "A Service has only what its type allows: no `nodePort` in a `ClusterIP`, and no headless `LoadBalancer`.",
    on: ["ServiceSpec"],
    *check(spec) {
      const type = typeOf(spec);
      const isExposed = type === "NodePort" || type === "LoadBalancer";
      const hasOutsideAddress = isExposed || (type === "ClusterIP" && !spec.at("externalIPs").isEmpty);
      const refused = [
        ...Object.entries(ONLY_FOR).flatMap(([path, types]) =>
          types.includes(type) ? [] : given(spec.all(path)),
        ),
        ...(hasOutsideAddress ? [] : given(spec.all("externalTrafficPolicy"))),
        ...(type === "LoadBalancer" ? [] : spec.all("allocateLoadBalancerNodePorts")),
        ...(isExposed && isHeadless(spec) ? spec.all("clusterIP|clusterIPs") : []),
      ];
      for (const field of refused) {
        const message = `a Service of type ${type} cannot have ${field.key}: ${shown(field.value)}`;
        yield { field, message, against: [spec.at("type")] };
      }
    },
  },
  {
    id: "service-external-name",
    code: "INVALID_FIELD",
    meaning: "A Service of type `ExternalName` names a host.",
    on: ["ServiceSpec"],
    *check(spec) {
      if (typeOf(spec) !== "ExternalName") return;
      yield* required(spec, "externalName", "for the type ExternalName", spec.at("type"));
      yield* named(given(spec.all("externalName")), "host", (host) => subdomain(host.replace(/\.$/, "")));
    },
  },
  {
    id: "service-addresses",
    code: "INVALID_FIELD",
    meaning: "`clusterIP` and `externalIPs` hold addresses, and `loadBalancerSourceRanges` holds ranges.",
    on: ["ServiceSpec"],
    *check(spec) {
      const own = given(spec.all("clusterIP")).filter(({ text }) => text !== "None");
      for (const field of [...own, ...spec.all("externalIPs.*")])
        if (!isIP(field.text ?? ""))
          yield { field, message: `${shown(field.value)} is no IP address`, example: "192.0.2.1" };
      for (const field of spec.all("loadBalancerSourceRanges.*"))
        if (!isCidr(field.text?.trim() ?? ""))
          yield {
            field,
            message: `${shown(field.value)} is no range such as 10.0.0.0/8`,
            example: "192.0.2.0/24",
          };
    },
  },
];
