import { type Condition, not, type Optional, omitEmpty, release, when } from "@helmgen/template";
import type {
  INetworkPolicy,
  INetworkPolicyEgressRule,
  INetworkPolicyIngressRule,
  INetworkPolicySpec,
} from "kubernetes-models/networking.k8s.io/v1";
import { expectFields, isExpression, itemsOf, read, type Settings } from "../input.js";
import { resource } from "../resources/resource.js";
import { metadataOf, type PodOwner } from "./owner.js";
import type { NamedPort } from "./port.js";
import { asPorts, type Ports } from "./ports.js";

/** Who may reach the pods, and what they may reach. */
export interface NetworkPolicy {
  enabled?: boolean;
  /** Whether anything may reach the declared ports, or only the release's pods. */
  allowExternal?: boolean;
  /** Whether the pods may reach anything, or only DNS and the release's pods. */
  allowExternalEgress?: boolean;
  extraIngress?: INetworkPolicyIngressRule[];
  extraEgress?: INetworkPolicyEgressRule[];
}

/**
 * A NetworkPolicy that closes all but the declared ports of the owner's pods, where it is enabled.
 * `allowExternal: false` opens those ports only to the release's pods. `allowExternalEgress: false` lets the pods
 * reach only DNS and the release's pods. `extraIngress` and `extraEgress` add rules.
 *
 * @example k8s.networkPolicy(app, ports, values.networkPolicy)
 */
export function networkPolicy<Name extends string>(
  owner: PodOwner,
  ports: Ports<Name> | readonly NamedPort<Name>[],
  settings: Settings<NetworkPolicy> = {},
): Optional<INetworkPolicy> {
  expectFields("networkPolicy", owner, "fullname", "selectorLabels");
  const {
    enabled = true,
    allowExternal = true,
    allowExternalEgress = true,
    extraIngress,
    extraEgress,
  } = read(settings);
  const open = asPorts(ports).networkPolicy();
  const peers = [
    { podSelector: { matchLabels: { "app.kubernetes.io/instance": release.name } } },
    // Pods that `k8s.app()` did not label may lack the release's name.
    ...(isExpression(owner.selectorLabels) ? [] : [{ podSelector: { matchLabels: owner.selectorLabels } }]),
  ];
  const dns = { ports: ["UDP", "TCP"].map((protocol) => ({ port: 53, protocol })) };
  const spec: unknown = {
    podSelector: { matchLabels: owner.selectorLabels },
    policyTypes: ["Ingress", when(not(allowExternalEgress), "Egress")],
    ingress: omitEmpty([
      // A rule without ports would open them all.
      when(Array.isArray(open) || (open as Condition), {
        ports: open,
        from: when(not(allowExternal), peers),
      }),
      ...itemsOf(extraIngress),
    ]),
    egress: when(not(allowExternalEgress), [dns, { to: peers }, ...itemsOf(extraEgress)]),
  };
  return when(
    enabled,
    resource("NetworkPolicy")({ metadata: metadataOf(owner), spec: spec as INetworkPolicySpec }),
  );
}
