import { and, eq, fallback, not, omitEmpty, str, type When, when } from "@helmgen/template";
import { DNS_LABEL } from "@helmgen/template/internal";
import type { IPersistentVolumeClaim, IVolume, IVolumeMount } from "kubernetes-models/v1";
import { checkName } from "../check-name.js";
import { expectFields, read, type Settings } from "../input.js";
import { resource } from "../resources/resource.js";
import { type Labels, metadataOf, type Owner, type PodOwner } from "./owner.js";

/** Where a volume's data is kept. */
export interface Persistence {
  enabled?: boolean;
  existingClaim?: string;
  /** Empty for the cluster's default class, and `-` for no class. */
  storageClass?: string;
  accessModes?: ("ReadWriteOnce" | "ReadWriteOncePod" | "ReadWriteMany" | "ReadOnlyMany")[];
  size: string;
  annotations?: Labels;
}

/** How the chart uses the volume. */
type Use = Settings<Pick<IVolumeMount, "mountPath" | "subPath">> & {
  /** The volume's name, which is also in the claim's. The default is `data`. */
  readonly name?: string;
  /** Makes `claim` an item for a StatefulSet's `volumeClaimTemplates`, so that each pod has a claim of its own. */
  readonly perPod?: boolean;
};

/** The three places in which a chart names one volume. */
interface PersistentVolume {
  /** The template, or with `perPod` the claim template. It is absent where no claim is to be made. */
  readonly claim: When<IPersistentVolumeClaim>;
  /** An item for the pod's `volumes`. It is absent where a claim template gives the volume. */
  readonly volume: When<IVolume>;
  /** An item for the container's `volumeMounts`. */
  readonly mount: Settings<IVolumeMount>;
}

/**
 * A volume on a new claim, on the installer's existing one, or on an `emptyDir` where it is not enabled.
 *
 * @example const data = k8s.persistence(app, values.persistence, { mountPath: "/data" });
 */
export function persistence(owner: Owner, settings: Settings<Persistence>, use: Use): PersistentVolume {
  expectFields("persistence", settings, "size");
  expectFields("persistence", use, "mountPath");
  const { name = "data", perPod = false, mountPath, subPath } = use;
  checkName("a volume's name", name, DNS_LABEL);
  const { enabled = true, existingClaim, storageClass, accessModes, size, annotations } = read(settings);

  const ownName = str`${owner.fullname}-${name}`;
  const claim = resource("PersistentVolumeClaim")({
    // A cluster refuses any change to a claim template, so it has none of the labels that hold a version.
    metadata: perPod
      ? { name, labels: (owner as PodOwner).selectorLabels, annotations: omitEmpty(annotations) }
      : metadataOf(owner, { name: ownName, annotations }),
    spec: {
      accessModes: when(accessModes, accessModes, ["ReadWriteOnce"]),
      storageClassName: storageClass && when(eq(storageClass, "-"), "", omitEmpty(storageClass)),
      resources: { requests: { storage: size } },
    },
  });
  const onClaim = perPod
    ? when(existingClaim, { name, persistentVolumeClaim: { claimName: str`${existingClaim}` } })
    : { name, persistentVolumeClaim: { claimName: fallback(existingClaim, ownName) } };
  const volume: unknown = when(not(enabled), { name, emptyDir: {} }, onClaim);
  return {
    claim: when(and(enabled, not(existingClaim)), claim as IPersistentVolumeClaim),
    volume: volume as When<IVolume>,
    mount: { name, mountPath, subPath: omitEmpty(subPath) },
  };
}
