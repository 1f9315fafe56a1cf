import { thrown } from "@helmgen/test-kit";
import { HelmgenError, stringify } from "../src/index.js";

/** Joins lines, and ends the last. */
export const lines = (...parts) => `${parts.join("\n")}\n`;

/** The `HelmgenError` that `action` throws. */
export function failure(action) {
  const error = thrown(action);
  if (error instanceof HelmgenError) return error;
  throw error;
}

/** Renders each named tree as a template of one chart, and gives each one's documents under the same name. */
export function renderAll(helm, trees, values = {}, options = {}) {
  const names = Object.keys(trees);
  const path = (name) => `templates/${name === "helpers" ? "_helpers.tpl" : `${names.indexOf(name)}.yaml`}`;
  const files = Object.fromEntries(names.map((name) => [path(name), stringify(trees[name], options)]));
  const rendered = helm.render(files, { values });
  return Object.fromEntries(
    names.filter((name) => name !== "helpers").map((name) => [name, rendered[path(name)] ?? []]),
  );
}

/** The documents that Helm renders from one tree. */
export function render(helm, tree, values = {}, options = {}) {
  return renderAll(helm, { tree }, values, options).tree;
}
