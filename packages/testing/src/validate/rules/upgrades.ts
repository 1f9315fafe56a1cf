import { traverse } from "../../data.js";
import type { Field } from "../field.js";
import { shown } from "../problems.js";
import type { Release } from "../release.js";
import { eventsOf } from "./hooks.js";
import type { Rule } from "./rule.js";

/**
 * The fields of each kind that Kubernetes lets no update change. A Job's template is left out, as one render cannot
 * show whether the Job gets a new name each time.
 */
const IMMUTABLE: Readonly<Record<string, string>> = {
  Deployment: "spec.selector",
  DaemonSet: "spec.selector",
  ReplicaSet: "spec.selector",
  StatefulSet: "spec.selector|serviceName|volumeClaimTemplates",
  PersistentVolumeClaim: "spec.selector|storageClassName|volumeName",
  RoleBinding: "roleRef",
  ClusterRoleBinding: "roleRef",
};

/** Whether a text holds one of the versions, and not just the same digits by chance. */
function holdsVersion({ key, text }: Field, versions: readonly string[]): boolean {
  if (text === undefined) return false;
  if (/^(?:helm\.sh\/)?chart$/.test(key) && /-v?\d+\.\d+\.\d+/.test(text)) return true;
  return versions.some((version) => {
    // A version such as "1" or "latest" is told from other text by the key alone.
    if (!/\d\.\d/.test(version)) return text === version && /version$/i.test(key);
    const spelt = version.replace(/\W/g, (sign) => (sign === "." ? "\\." : "."));
    return new RegExp(`(?<![\\d.])${spelt}(?!\\.?\\d)`).test(text);
  });
}

/** Rules for what happens at the next upgrade. */
export const UPGRADE_RULES: readonly Rule<Release>[] = [
  {
    id: "no-version-in-immutable-field",
    code: "IMMUTABLE_FIELD",
    meaning:
      "The chart's or app's version is not in a workload's selector, a StatefulSet's claim templates or another field that cannot change.",
    on: Object.keys(IMMUTABLE),
    *check(resource, { versions }) {
      // Such a resource is made anew, and not updated.
      if (eventsOf(resource).length > 0) return;
      if (holdsVersion(resource.at("metadata", "name"), versions)) return;
      for (const top of resource.all(IMMUTABLE[resource.kind] as string)) {
        const fields: Field[] = [];
        traverse(top.value, (_, path) => fields.push(top.at(...path)));
        for (const field of fields.filter((each) => holdsVersion(each, versions))) {
          const message = `${shown(field.text)} holds a version, and ${top.key} cannot change, so an upgrade is refused`;
          yield { field, message };
        }
      }
    },
  },
];
