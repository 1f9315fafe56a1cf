import { defineChart } from "@helmgen/chart";
import { helms } from "@helmgen/test-kit";
import { checkChart } from "../src/index.js";

/** For tests of what does not depend on Helm's version. */
export const [HELM] = helms();

export function chartOf(values, templates, options = {}) {
  return defineChart({ name: "web", version: "1.0.0", values, templates, ...options });
}

export function configMap(data, metadata = {}) {
  return { apiVersion: "v1", kind: "ConfigMap", metadata: { name: "web", ...metadata }, data };
}

export function pod(container, spec = {}) {
  const containers = [{ name: "web", image: "nginx", ...container }];
  return { apiVersion: "v1", kind: "Pod", metadata: { name: "web" }, spec: { containers, ...spec } };
}

/** Checks a chart of one template. */
export function check(values, tree, options = {}) {
  return checkChart(chartOf(values, { "it.yaml": tree }), { helm: HELM.path, ...options });
}

/** The branches that were not reached, as `status: description`. */
export function unreached({ branches }) {
  return branches.filter(({ status }) => status !== "reached").map((b) => `${b.status}: ${b.description}`);
}
