import type { JsonSchema, Leaf } from "@helmgen/template";
import { PORT_NAME } from "@helmgen/template/internal";
import type { Probe } from "../presets/probe.js";
import { optional } from "./declare.js";
import { nameOf } from "./kubernetes.js";
import { closed, count, FLAG, listOf, nullable, oneOf, PORT, TEXT } from "./schemas.js";

const NAME_OR_NUMBER: JsonSchema = { ...PORT, ...nameOf(PORT_NAME), type: ["integer", "string"] };
const HEADERS = listOf(closed({ name: { type: "string", pattern: "^[A-Za-z0-9-]+$" }, value: TEXT }, "name"));
const COMMAND = { type: "array", items: { type: "string" }, minItems: 1 };

const FIELDS: Record<string, JsonSchema> = {
  enabled: FLAG,
  httpGet: nullable(
    closed(
      { path: TEXT, port: NAME_OR_NUMBER, host: TEXT, scheme: oneOf("HTTP", "HTTPS"), httpHeaders: HEADERS },
      "port",
    ),
  ),
  tcpSocket: nullable(closed({ port: NAME_OR_NUMBER, host: TEXT }, "port")),
  grpc: nullable(closed({ port: PORT, service: TEXT }, "port")),
  exec: nullable(closed({ command: COMMAND }, "command")),
  initialDelaySeconds: count(0),
  periodSeconds: count(0),
  timeoutSeconds: count(0),
  failureThreshold: count(0),
};

/** The API server allows a probe that restarts the container one success, and only such a probe a grace period. */
const RESTARTING = { successThreshold: { ...count(0), maximum: 1 }, terminationGracePeriodSeconds: count(1) };

/** The type keeps the name of the default's port, so that `k8s.probe()` can ask the ports for it. */
type Declared<Port> = Leaf<Probe<NoInfer<Extract<Port, string>>> | undefined>;

function declare<Port>(purpose: string, own: Record<string, JsonSchema>, defaults: object): Declared<Port> {
  const description = `${purpose} Set httpGet, tcpSocket, grpc or exec to choose how, and enabled: false for no probe.`;
  return optional(description, nullable(closed({ ...FIELDS, ...own })), defaults);
}

/** The values for `k8s.probe()`, as a container's `livenessProbe`. */
export function livenessProbe<Port extends string | number = never>(
  defaults: Probe<Port> = {},
): Declared<Port> {
  return declare("Restarts the container when it fails.", RESTARTING, defaults);
}

/** The values for `k8s.probe()`, as a container's `readinessProbe`. */
export function readinessProbe<Port extends string | number = never>(
  defaults: Probe<Port> = {},
): Declared<Port> {
  return declare("Keeps traffic from the pod while it fails.", { successThreshold: count(0) }, defaults);
}

/** The values for `k8s.probe()`, as a container's `startupProbe`. */
export function startupProbe<Port extends string | number = never>(
  defaults: Probe<Port> = {},
): Declared<Port> {
  return declare("Holds back the other probes until it passes.", RESTARTING, defaults);
}
