import { PORT_NAME } from "@helmgen/template/internal";
import { checkName } from "../check-name.js";
import { K8sError } from "../errors.js";
import { isExpression } from "../input.js";
import type { NamedPort } from "./port.js";

const PROTOCOLS: readonly unknown[] = ["TCP", "UDP", "SCTP"];

/** Refuses what the constants of a declaration show to be wrong. */
export function checkPorts(declared: readonly NamedPort<string>[]): void {
  if (!Array.isArray(declared))
    throw new K8sError("INVALID_PORT", 'ports() takes an array, such as [{ name: "http", port: 80 }]');

  const taken = new Map<string, string>();
  for (const { name, port, containerPort, nodePort, protocol = "TCP", when } of declared) {
    checkName("a port's name", name, PORT_NAME);
    const refuse = (reason: string): never => {
      throw new K8sError("INVALID_PORT", reason, { path: ["ports", name] });
    };
    const claim = (what: string): void => {
      if (taken.has(what)) refuse(`the port "${taken.get(what)}" has ${what} already`);
      taken.set(what, name);
    };

    claim(`the name ${name}`);
    for (const [field, number] of Object.entries({ port: port ?? null, containerPort, nodePort })) {
      if (number !== undefined && !isExpression(number) && !isPortNumber(number))
        refuse(`${field} must be a whole number from 1 to 65535, got ${JSON.stringify(number)}`);
    }
    if (isExpression(protocol)) continue;
    if (!PROTOCOLS.includes(protocol)) refuse(`the protocol must be TCP, UDP or SCTP, got "${protocol}"`);
    // Ports that are switched may never be on together.
    if (typeof port === "number" && when === undefined) claim(`${port}/${protocol}`);
  }
}

function isPortNumber(value: unknown): boolean {
  return typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= 65535;
}
