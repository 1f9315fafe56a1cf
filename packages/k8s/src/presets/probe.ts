import {
  and,
  define,
  type Expr,
  fail,
  fn,
  type JsonSchema,
  leaf,
  ne,
  type Optional,
  or,
  when,
  withValue,
} from "@helmgen/template";
import { defaultOf } from "@helmgen/template/compiler";
import type { IHTTPGetAction, IProbe, ITCPSocketAction } from "kubernetes-models/v1";
import { K8sError } from "../errors.js";
import { isExpression, read, type Settings } from "../input.js";
import { nullRemoves } from "../values/kubernetes.js";
import type { Ports } from "./ports.js";

/** The ways in which a probe can ask a container. */
export const HANDLERS = ["exec", "grpc", "tcpSocket", "httpGet"] as const;
type Handler = (typeof HANDLERS)[number];

/** A probe as Kubernetes has it, with a switch, and with a port that is a number or one of `Name`. */
export interface Probe<Name extends string | number> extends Omit<IProbe, "httpGet" | "tcpSocket"> {
  enabled?: boolean;
  httpGet?: Omit<IHTTPGetAction, "port"> & { port: Name | number };
  tcpSocket?: Omit<ITCPSocketAction, "port"> & { port: Name | number };
}

/**
 * A liveness, readiness or startup probe with exactly one handler, or none at all where it is switched off. It can
 * name only the ports in `ports`.
 *
 * @example { livenessProbe: k8s.probe(values.livenessProbe, ports) }
 */
export function probe<Name extends string = never>(
  settings: Settings<Probe<NoInfer<Name>>>,
  ports?: Ports<Name>,
): Optional<IProbe> {
  if (isExpression(settings)) return fromValues(settings as Expr<Probe<Name>>, ports);
  const { enabled, ...fields } = settings as Probe<Name>;
  const handler = soleHandler(fields);
  const action = fields[handler];
  const port = portName(action);
  const checked = port === undefined ? action : { ...action, port: nameIn(ports, port as Name) };
  return when(enabled === undefined || isOn(enabled), { ...fields, [handler]: checked } as IProbe);
}

function fromValues<Name extends string>(value: Expr<Probe<Name>>, ports?: Ports<Name>): Optional<IProbe> {
  const defaults = defaultOf(value) ?? {};
  const byDefault = handlersOf(defaults).length > 0 ? soleHandler(defaults) : "httpGet";
  const port = portName(defaults[byDefault]);
  if (port !== undefined) nameIn(ports, port as Name);
  return withOneHandler(byDefault)(value);
}

function isOn(enabled: boolean | Expr<boolean | undefined> | undefined): boolean | Expr<boolean> {
  return isExpression(enabled) ? ne(enabled, false) : enabled !== false;
}

/** Helm merges the default handler into whatever the installer gives, so any other one is the installer's. */
function withOneHandler(byDefault: Handler): (probe: Expr<object>) => Optional<IProbe> {
  const needing = (key: string): JsonSchema => ({
    type: ["object", "null"],
    properties: { [key]: { type: ["string", "integer", "array"] } },
    required: [key],
  });
  const shape = {
    enabled: { type: ["boolean", "null"] },
    exec: needing("command"),
    grpc: needing("port"),
    tcpSocket: needing("port"),
    httpGet: needing("port"),
  };
  const [a, b, c] = HANDLERS.filter((handler) => handler !== byDefault) as [Handler, Handler, Handler];
  const template = define(
    byDefault === "httpGet" ? "probe" : `${byDefault}Probe`,
    {
      probe: leaf<Probe<string>>(
        nullRemoves({ type: ["object", "null"], properties: shape, additionalProperties: true }),
      ),
    },
    (args) =>
      withValue(args.probe, (given) => {
        const probe = read(given as Expr<Probe<string>>);
        const without = (...keys: string[]): Expr<object> => fn.omit(given, "enabled", ...keys);
        return when(
          isOn(probe.enabled),
          when(
            or(and(probe[a], or(probe[b], probe[c])), and(probe[b], probe[c])),
            fail(`a probe takes only one of ${a}, ${b} and ${c}`),
            when(or(probe[a], probe[b], probe[c]), without(byDefault), when(probe[byDefault], without())),
          ),
        );
      }),
    {
      description: `A probe with one handler, unless it is off. Any other replaces the default, ${byDefault}.`,
    },
  );
  return (probe) => template({ probe: probe as never }) as Optional<IProbe>;
}

function handlersOf(probe: Partial<Record<Handler, unknown>>): Handler[] {
  return HANDLERS.filter((handler) => probe[handler] != null);
}

function soleHandler(probe: Partial<Record<Handler, unknown>>): Handler {
  const [handler, ...others] = handlersOf(probe);
  if (handler && others.length === 0) return handler;
  const got = handlersOf(probe).join(" and ") || "none";
  throw new K8sError("INVALID_PROBE", `a probe takes one of ${HANDLERS.join(", ")}, and has ${got}`);
}

function portName(action: object | undefined): string | undefined {
  const port = action && !isExpression(action) && "port" in action ? action.port : undefined;
  return typeof port === "string" ? port : undefined;
}

function nameIn<Name extends string>(ports: Ports<Name> | undefined, name: Name): unknown {
  if (ports) return ports.name(name);
  throw new K8sError("UNKNOWN_PORT", `this probe names the port "${name}"; give probe() the ports too`);
}
