import type { Field } from "../field.js";
import { dnsLabel } from "../names.js";
import { shown } from "../problems.js";
import { exactlyOne, named, required, unique, uniqueNames, within } from "./checks.js";
import { containersOf } from "./containers.js";
import type { Rule } from "./rule.js";

/** The lists whose items a pod can mount: its volumes, and the claim templates of its StatefulSet. */
function mountable(spec: Field): { lists: Field[]; names: unknown[] } {
  const [volumes, claims] = [spec.at("volumes"), spec.resource.at("spec", "volumeClaimTemplates")];
  const names = [...volumes.all("*.name"), ...claims.all("*.metadata.name")].map(({ value }) => value);
  return { lists: [volumes, claims], names };
}

/** Rules for a pod's volumes and their mounts. */
export const VOLUME_RULES: readonly Rule[] = [
  {
    id: "volume-name",
    code: "INVALID_NAME",
    meaning: "A volume's name is a DNS label.",
    on: ["Volume"],
    judgesSamples: true,
    check: (volume) => named(volume.all("name"), "name", dnsLabel),
  },
  {
    id: "volume-name-once",
    code: "REPEATED_NAME",
    meaning: "No two volumes of a pod have one name.",
    on: ["PodSpec"],
    judgesSamples: true,
    check: (spec) => uniqueNames(spec.all("volumes.*.name"), "volumes"),
  },
  {
    id: "volume-one-source",
    code: "CONFLICTING_FIELDS",
    meaning: "A volume has at most one source. With none, it is an `emptyDir`.",
    on: ["Volume"],
    check(volume) {
      // What is no mapping is the name, or a field that slipped out of its source, which the schema reports.
      const sources = volume.entries.filter(
        ({ value }) => value && typeof value === "object" && !Array.isArray(value),
      );
      return sources.length > 1
        ? exactlyOne(
            volume,
            "source",
            sources.map(({ key }) => key),
          )
        : [];
    },
  },
  {
    id: "volume-source-has-name",
    code: "MISSING_FIELD",
    meaning: "A volume names its ConfigMap, Secret, claim or path on the host.",
    on: ["Volume"],
    check: (volume) =>
      Object.entries({
        configMap: "name",
        secret: "secretName",
        persistentVolumeClaim: "claimName",
        hostPath: "path",
      })
        .filter(([source]) => volume.at(source).isSet)
        .flatMap(([source, key]) => required(volume.at(source), key)),
  },
  {
    id: "file-mode",
    code: "INVALID_FIELD",
    meaning: "A file's mode is at most 0777, which is 511 without the leading zero.",
    on: ["ConfigMapVolumeSource", "SecretVolumeSource", "ProjectedVolumeSource", "KeyToPath"],
    check: (owner) => within(owner.all("defaultMode|mode"), 0, 0o777),
  },
  {
    id: "mount-has-volume",
    code: "UNKNOWN_REFERENCE",
    meaning: "A mount names a volume of its pod, or a claim template of its StatefulSet.",
    on: ["PodSpec"],
    *check(spec) {
      const { lists, names } = mountable(spec);
      for (const container of containersOf(spec))
        for (const field of container.all("volumeMounts|volumeDevices.*.name"))
          if (!names.includes(field.value))
            yield { field, message: `the pod has no volume named ${shown(field.value)}`, against: lists };
    },
  },
  {
    id: "mount-path-once",
    code: "REPEATED_NAME",
    meaning: "No two mounts of a container have one path.",
    on: ["Container"],
    check: (container) =>
      unique(
        container.all("volumeMounts.*.mountPath"),
        ({ value }) => `volumes are mounted at ${shown(value)}`,
      ),
  },
  {
    id: "mount-sub-path",
    code: "INVALID_FIELD",
    meaning: "A mount's `subPath` is relative, and has no `..`.",
    on: ["VolumeMount"],
    check: (mount) =>
      named(mount.all("subPath|subPathExpr"), "path", (path) =>
        /^\/|(?:^|\/)\.\.(?:\/|$)/.test(path) ? 'must be relative, and have no ".."' : undefined,
      ),
  },
];
