import { type Group, group, type JsonSchema } from "@helmgen/template";
import { PORT_NAME } from "@helmgen/template/internal";
import type { NetworkPolicy } from "../presets/network-policy.js";
import { type Leaves, optional } from "./declare.js";
import { nameOf } from "./kubernetes.js";
import { closed, FLAG, listOf, nullable, oneOf, PORT, where } from "./schemas.js";

const CIDR = { type: "string", pattern: "^([0-9]{1,3}(\\.[0-9]{1,3}){3}|[0-9a-f]*:[0-9a-f:]+)/[0-9]{1,3}$" };
const SELECTOR = { type: "object" };

/** A peer that names nothing, or an address block together with a selector, is refused. */
const PEER = {
  ...closed({
    podSelector: SELECTOR,
    namespaceSelector: SELECTOR,
    ipBlock: closed({ cidr: CIDR, except: listOf(CIDR) }, "cidr"),
  }),
  minProperties: 1,
  ...where({ ipBlock: {} }, { maxProperties: 1 }),
};

const PORT_RANGE = {
  ...closed({
    port: { ...PORT, ...nameOf(PORT_NAME), type: ["integer", "string"] },
    endPort: nullable(PORT),
    protocol: oneOf("TCP", "UDP", "SCTP"),
  }),
  ...where({ endPort: {} }, { required: ["port"], properties: { port: { type: "integer" } } }),
};

/** A misspelt key would leave a rule that admits everything, so the rules are closed. */
function rules(direction: "from" | "to"): JsonSchema {
  return listOf(closed({ [direction]: listOf(PEER), ports: listOf(PORT_RANGE) }));
}

/** The values for `k8s.networkPolicy()`. */
export function networkPolicy(defaults: NetworkPolicy = {}): Group<Leaves<NetworkPolicy>> {
  const { enabled = false, allowExternal = true, allowExternalEgress = true } = defaults;
  const { extraIngress = [], extraEgress = [] } = defaults;
  return group(
    {
      enabled: optional("Whether the chart makes it.", FLAG, enabled),
      allowExternal: optional(
        "Whether anything may reach the ports, or only this release's pods.",
        FLAG,
        allowExternal,
      ),
      allowExternalEgress: optional(
        "Whether the pods may reach anything, or only DNS and this release's pods.",
        FLAG,
        allowExternalEgress,
      ),
      extraIngress: optional("More rules for what may reach the pods.", rules("from"), extraIngress),
      extraEgress: optional("More rules for what the pods may reach.", rules("to"), extraEgress),
    },
    { description: "A NetworkPolicy, which closes all but the pods' own ports." },
  );
}
