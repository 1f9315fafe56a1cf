import { type AnyNode, documents, node, walk } from "@helmgen/core";
import { refuse } from "../options/rules.js";

/** The tree of one file in crds/. Helm would send an action in it to the cluster as it stands. */
export function crdTree(crd: unknown): AnyNode {
  const tree = Array.isArray(crd) ? documents(...crd) : node(crd);
  walk(tree, (found, path) => {
    if (found.kind === "deferred" || (found.kind === "scalar" && found.raw && `${found}`.includes("{{"))) {
      refuse(path, "Helm does not template crds/; use plain data, or move the CRD to `templates`");
    }
  });
  return tree;
}
