import type { Field } from "../field.js";
import { portName } from "../names.js";
import { given, named, unique, uniqueNames } from "./checks.js";
import type { Rule, Violation } from "./rule.js";

/** Each of `fields` must be a port's number, or the name of a container's port. */
export function* validPorts(fields: readonly Field[]): Iterable<Violation> {
  yield* named(fields, "port name", portName);
  for (const field of fields)
    if (field.number !== undefined && (field.number < 1 || field.number > 65_535))
      yield { field, message: `the port ${field.number} is not between 1 and 65535` };
}

/** No two of `numbers` may be the same, unless the `protocol` beside them differs. */
export function uniqueNumbers(numbers: readonly Field[]): Iterable<Violation> {
  return unique(numbers, ({ key, value, parent }) => {
    return `ports have the ${key} ${value} for ${parent?.at("protocol").text || "TCP"}`;
  });
}

/** Rules for the ports of containers and of network policies. */
export const PORT_RULES: readonly Rule[] = [
  {
    id: "container-port",
    code: "INVALID_PORT",
    meaning: "A port of a container or probe is from 1 to 65535, and its name has at most 15 characters.",
    on: ["ContainerPort", "HTTPGetAction", "TCPSocketAction", "GRPCAction"],
    judgesSamples: true,
    check: (owner) => validPorts([...owner.all("containerPort|port"), ...given(owner.all("name|hostPort"))]),
  },
  {
    id: "container-port-name-once",
    code: "REPEATED_NAME",
    meaning: "No two ports of a container have one name.",
    on: ["Container"],
    judgesSamples: true,
    check: (container) => uniqueNames(container.all("ports.*.name"), "ports"),
  },
  {
    id: "host-network-port",
    code: "CONFLICTING_FIELDS",
    meaning: "With `hostNetwork`, a `hostPort` is the same as its `containerPort`.",
    on: ["PodSpec"],
    *check(spec) {
      if (spec.at("hostNetwork").value !== true) return;
      for (const port of spec.all("containers.*.ports.*")) {
        const [field, own] = [port.at("hostPort"), port.at("containerPort")];
        if (field.isEmpty || field.value === own.value) continue;
        const message = `with hostNetwork, this must be the containerPort, ${own.value}`;
        yield { field, message, against: [own, spec.at("hostNetwork")] };
      }
    },
  },
  {
    id: "network-policy-port",
    code: "INVALID_PORT",
    meaning: "A port of a NetworkPolicy is a valid number or name.",
    on: ["NetworkPolicyPort"],
    check: (port) => validPorts(port.all("port|endPort")),
  },
];
