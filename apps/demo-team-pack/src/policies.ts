import type { Policy } from "@helmgen/k8s";

/** The label that says which team to page. */
export const OWNER = "example.com/owner";

/** Every workload and its pods name their team. */
export const ownerLabel: Policy = (resource, report) => {
  const labelled = resource.pods.some((pod) => pod.path.length > 0)
    ? [resource, ...resource.pods]
    : resource.pods;
  for (const label of labelled.map((object) => object.get("metadata", "labels", OWNER))) {
    if (!label.always) report(label, "every workload needs an owner; take its labels from acme.app()");
  }
};

/** No container can take a whole node. */
export const resourceLimits: Policy = (resource, report) => {
  for (const container of resource.containers) {
    for (const limit of ["cpu", "memory"].map((name) => container.get("resources", "limits", name))) {
      if (!limit.always) report(limit, "every container needs this limit; use acme.values.resources()");
    }
  }
};
