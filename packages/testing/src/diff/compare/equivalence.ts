import type { Path } from "@helmgen/core";
import { isEmptyTextMeant } from "@helmgen/template/internal";
import { parseQuantity } from "../../validate/quantity.js";

// What the API server cannot tell apart. `isOwn` says that the resource is of one of Kubernetes' own kinds, which it
// reads into Go's types; a custom resource is stored as it is written.

/** Maps whose keys are data, in any resource. */
const FREE_MAPS = ["labels", "annotations", "data", "stringData", "binaryData", "matchLabels"];
const OWN_FREE_MAPS = [
  ...FREE_MAPS,
  "nodeSelector",
  "limits",
  "requests",
  "hard",
  "parameters",
  "volumeAttributes",
];

/** Objects that ask for nothing when they are empty. `emptyDir`, a selector and most others do. */
const OWN_IDLE_OBJECTS = [
  "resources",
  "securityContext",
  "capabilities",
  "affinity",
  "nodeAffinity",
  "podAffinity",
  "podAntiAffinity",
  "lifecycle",
  "dnsConfig",
  "strategy",
  "updateStrategy",
  "status",
];

const QUANTITY_MAPS = ["limits", "requests", "hard", "capacity"];

/** Whether the map at `path` is the same empty as it is absent. */
export function isIdleWhenEmpty(path: Path, isOwn: boolean): boolean {
  const key = String(path.at(-1));
  if (key === "metadata" || FREE_MAPS.includes(key)) return true;
  return isOwn && (OWN_FREE_MAPS.includes(key) || OWN_IDLE_OBJECTS.includes(key));
}

/** Whether two values at `path` that are not both maps or both lists mean the same. */
export function areEquivalent(a: unknown, b: unknown, path: Path, isOwn: boolean): boolean {
  if ((a ?? null) === (b ?? null)) return true;
  const [parent, key] = [String(path.at(-2)), path.at(-1)];
  if (!isOwn && !FREE_MAPS.includes(parent)) return false;
  if ((a ?? "") === (b ?? "")) {
    // In a map, a null is an empty text, but no entry is not.
    if (OWN_FREE_MAPS.includes(parent) || parent === "selector") return a !== undefined && b !== undefined;
    return !isEmptyTextMeant(String(key));
  }
  const isQuantity = QUANTITY_MAPS.includes(parent) || key === "sizeLimit";
  return isQuantity && parseQuantity(a) !== undefined && parseQuantity(a) === parseQuantity(b);
}
