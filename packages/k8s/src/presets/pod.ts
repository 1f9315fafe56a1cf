import { type Condition, type Expr, type Optional, omitEmpty, when } from "@helmgen/template";
import { DNS_LABEL } from "@helmgen/template/internal";
import type {
  IPodSecurityContext,
  IPodSpec,
  ISecurityContext,
  IVolume,
  IVolumeMount,
} from "kubernetes-models/v1";
import { checkName } from "../check-name.js";
import { itemsOf, read, type Settings } from "../input.js";

/** What decides where a pod runs. */
export type Scheduling = Pick<
  IPodSpec,
  "nodeSelector" | "affinity" | "tolerations" | "topologySpreadConstraints" | "priorityClassName"
>;

/**
 * The fields of a pod's spec that place it, each left out where it is empty.
 *
 * @example { containers, ...k8s.scheduling(values) }
 */
export function scheduling(settings: Settings<Scheduling>): Settings<Scheduling> {
  const { nodeSelector, affinity, tolerations, topologySpreadConstraints, priorityClassName } =
    read(settings);
  return {
    nodeSelector: omitEmpty(nodeSelector),
    affinity: omitEmpty(affinity),
    tolerations: omitEmpty(tolerations),
    topologySpreadConstraints: omitEmpty(topologySpreadConstraints),
    priorityClassName: omitEmpty(priorityClassName),
  };
}

/**
 * Security contexts that meet the restricted Pod Security Standard, as plain data for a template or for defaults.
 * Give them as the defaults of `k8s.values.podSecurityContext()` and `securityContext()`, which are otherwise empty.
 *
 * @example k8s.values.securityContext(k8s.restricted().container)
 */
export function restricted(): { pod: IPodSecurityContext; container: ISecurityContext } {
  return {
    pod: { runAsNonRoot: true, seccompProfile: { type: "RuntimeDefault" } },
    container: { allowPrivilegeEscalation: false, capabilities: { drop: ["ALL"] } },
  };
}

/** A volume's source and its mount. With `when`, both are there only where that holds. */
type Mounted = Settings<Omit<IVolume & IVolumeMount, "name">> & { readonly when?: Condition };

/** A pod's volumes, and a container's mounts of them. */
interface Volumes {
  volumes?: IVolume[];
  volumeMounts?: IVolumeMount[];
}

/**
 * Declares each volume together with its mount, by name. The lists in `extra` follow them.
 *
 * @example const { volumes, volumeMounts } = k8s.volumes({ tmp: { mountPath: "/tmp", emptyDir: {} } }, values);
 */
export function volumes(
  declared: Readonly<Record<string, Mounted>>,
  extra: Settings<Volumes> = {},
): Settings<Volumes> {
  const pairs = Object.entries(declared).map(([name, mounted]) => {
    checkName("a volume's name", name, DNS_LABEL);
    const {
      when: on = true,
      mountPath,
      subPath,
      subPathExpr,
      readOnly,
      recursiveReadOnly,
      mountPropagation,
      ...source
    } = mounted;
    const mount = { name, mountPath, subPath, subPathExpr, readOnly, recursiveReadOnly, mountPropagation };
    return { volume: when(on, { name, ...source }), mount: when(on, mount) };
  });
  const more = read(extra);
  return {
    volumes: joined(
      pairs.map(({ volume }) => volume),
      more.volumes,
    ),
    volumeMounts: joined(
      pairs.map(({ mount }) => mount),
      more.volumeMounts,
    ),
  };
}

function joined<T>(own: readonly unknown[], extra: Expr<T[] | undefined> | undefined): Optional<T[]> {
  const all: unknown = omitEmpty([...own, ...itemsOf(extra)]);
  return all as Optional<T[]>;
}
