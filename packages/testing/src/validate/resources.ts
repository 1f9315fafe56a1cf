import { hasKind } from "./built-in.js";
import { Field } from "./field.js";

/** The resources in a YAML document: the document itself, or the items if it is a list. */
export function resourcesIn(document: Field): Field[] {
  const [apiVersion, items] = [document.at("apiVersion").text, document.at("items")];
  if (!document.kind.endsWith("List")) return [document];
  const kind = document.kind.slice(0, -"List".length);
  // A custom kind may end in "List" too.
  const isList = items.isSet ? Array.isArray(items.value) : !kind || hasKind(`${apiVersion}/${kind}`);
  if (!isList) return [document];
  return items.items.flatMap(({ value, path, entries }) => {
    // The items of a ConfigMapList need not say what they are.
    const item = kind && entries.length > 0 ? { apiVersion, kind, ...(value as object) } : value;
    return resourcesIn(new Field(item, path));
  });
}

/** A resource's API version and kind in one, such as `apps/v1/Deployment`. */
export function typeOf(resource: Field): string {
  return `${resource.at("apiVersion").text}/${resource.kind}`;
}

/** Where each of Kubernetes' kinds that run pods has their `metadata` and `spec`. */
const POD_TEMPLATES = new Map([
  ["Pod", []],
  ["CronJob", ["spec", "jobTemplate", "spec", "template"]],
  ...["DaemonSet", "Deployment", "Job", "ReplicaSet", "ReplicationController", "StatefulSet"].map(
    (kind): [string, string[]] => [kind, ["spec", "template"]],
  ),
]);

/** The pod that a resource is or makes, if any. */
export function podOf(resource: Field): Field | undefined {
  const path = POD_TEMPLATES.get(resource.kind);
  return path && hasKind(typeOf(resource)) ? resource.at(...path) : undefined;
}

/** A resource's name. */
export function nameOf(resource: Field): string | undefined {
  return resource.at("metadata", "name").text;
}
