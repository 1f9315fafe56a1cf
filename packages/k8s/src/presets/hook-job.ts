import { type Expr, merge, type Optional, str, when } from "@helmgen/template";
import type { IPolicyRule } from "kubernetes-models/rbac.authorization.k8s.io/v1";
import { K8sError } from "../errors.js";
import { read, type Settings } from "../input.js";
import { resource } from "../resources/resource.js";
import type { Config } from "./config.js";
import { copyOf } from "./copy.js";
import { type Labels, metadataOf, type PodOwner } from "./owner.js";
import { type PodTemplate, podTemplate } from "./pod-template.js";
import { roleFor } from "./rbac.js";
import { type Account, accountFor, accountNameFor } from "./service-account.js";

/** What an installer can change about a hook Job. */
export interface HookJob {
  enabled?: boolean;
  backoffLimit?: number;
  activeDeadlineSeconds?: number;
  serviceAccount?: Account;
}

type HookEvent = `${"pre" | "post"}-${"install" | "upgrade" | "rollback" | "delete"}` | "test";

/** When a hook Job runs, and what it may do. */
interface Hook {
  /** The default is before each install and upgrade. */
  readonly events?: readonly HookEvent[];
  /** Hooks of one event run from the lowest weight to the highest. The default is 0. */
  readonly weight?: number;
  /** What its service account may do in the namespace. */
  readonly rules?: IPolicyRule[] | Expr<IPolicyRule[] | undefined>;
}

type Copyable = Record<keyof Config<object>, unknown>;

/** Gives a ConfigMap or Secret of the chart again, as a hook that exists with this release's data when the Job runs. */
type Copy = <T extends Copyable>(original: T) => T;

/**
 * A Job that Helm runs as a hook, with all that must exist before it: a service account, its role, and the copies that
 * `template` asks for. Helm applies the chart's ordinary resources only after a `pre-` hook.
 *
 * @example k8s.hookJob(app.component("migrate"), (copy) => ({ spec: pod(copy(password).source) }), values.migration)
 */
export function hookJob(
  owner: PodOwner,
  template: PodTemplate | ((copy: Copy) => PodTemplate),
  settings: Settings<HookJob> = {},
  { events = ["pre-install", "pre-upgrade"], weight = 0, rules }: Hook = {},
): Optional<object[]> {
  checkHook(events, weight);
  const { enabled = true, backoffLimit, activeDeadlineSeconds, serviceAccount } = read(settings);
  const account: Settings<Account> = serviceAccount
    ? read(serviceAccount as Expr<Account>)
    : { create: true };
  const before = annotationsOf(events, weight - 1);
  // A hook replaces whatever has its name, so these must not have the name of an ordinary resource.
  const name = str`${owner.fullname}-hook`;
  const chosen = accountNameFor(name, account);
  const accountName =
    owner.define?.("hookAccountName", chosen, "The service account that the hook runs as.") ?? chosen;

  const copies = new Map<object, Copyable>();
  const copy: Copy = (original) => {
    const metadata = metadataOf(owner, { name: str`${name}-${copies.size + 1}`, annotations: before });
    if (!copies.has(original)) copies.set(original, copyOf(original, metadata));
    return copies.get(original) as typeof original;
  };
  const pods = typeof template === "function" ? template(copy) : template;

  const annotations = merge(read(account).annotations, before) as Expr<Labels>;
  const documents: unknown = [
    accountFor(metadataOf(owner, { name: accountName, annotations }), account),
    rules && roleFor(owner, accountName, { rules }, { name, annotations: before }),
    ...[...copies.values()].map((made) => made.resource),
    resource("Job")({
      metadata: metadataOf(owner, { annotations: annotationsOf(events, weight) }),
      spec: {
        backoffLimit,
        activeDeadlineSeconds,
        template: podTemplate("hookJob", owner, pods, {
          restartPolicy: "Never",
          serviceAccountName: accountName,
        }),
      },
    }),
  ].filter(Boolean);
  return when(enabled, documents as object[]);
}

/** A Job cannot be changed, so each run replaces the last. One that failed stays until then, with its logs. */
function annotationsOf(events: readonly HookEvent[], weight: number): Labels {
  return {
    "helm.sh/hook": events.join(","),
    "helm.sh/hook-weight": String(weight),
    "helm.sh/hook-delete-policy": "before-hook-creation,hook-succeeded",
  };
}

function checkHook(events: readonly HookEvent[], weight: number): void {
  const isEvent = (event: string): boolean =>
    /^((pre|post)-(install|upgrade|rollback|delete)|test)$/.test(event);
  if (!Array.isArray(events) || events.length === 0 || !events.every(isEvent)) {
    const reason = `hookJob() takes an array of Helm's events, such as ["pre-upgrade"], and got ${JSON.stringify(events)}`;
    throw new K8sError("INVALID_PRESET", reason);
  }
  if (!Number.isSafeInteger(weight))
    throw new K8sError("INVALID_PRESET", `the weight of hookJob() must be a whole number, got ${weight}`);
}
