import { defineChart } from "@helmgen/chart";
import { expect } from "vitest";

/** The files of a chart with one template for each of `trees`. */
export function chartFiles(values, trees, options = {}) {
  const templates = Object.fromEntries(Object.entries(trees).map(([name, tree]) => [`${name}.yaml`, tree]));
  return defineChart({
    name: "shop",
    version: "1.0.0",
    appVersion: "2.0",
    values,
    templates,
    ...options,
  }).files();
}

/** What Helm renders from each of `trees`: its one document, or an array of any other number. */
export function render(helm, values, trees, given = {}, { release, ...options } = {}) {
  const rendered = helm.render(chartFiles(values, trees, options), { values: given, release });
  return Object.fromEntries(
    Object.keys(trees).map((name) => {
      const documents = rendered[`templates/${name}.yaml`] ?? [];
      return [name, documents.length === 1 ? documents[0] : documents];
    }),
  );
}

/** The data that Helm renders from one mapping. */
export function data(helm, values, tree, given, options) {
  return render(helm, values, { it: { tree } }, given, options).it.tree;
}

/** Matches a `HelmgenError`. */
export const fault = (code, message = "") =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

/** The files of a parent chart that has the chart of `files` once under each alias. */
export function underAliases(files, aliases) {
  const dependencies = aliases.map((alias) => ({ name: "shop", version: "1.0.0", alias }));
  const parent = JSON.stringify({ apiVersion: "v2", name: "parent", version: "1.0.0", dependencies });
  return new Map([
    ["Chart.yaml", parent],
    ...[...files].map(([path, text]) => [`charts/shop/${path}`, text]),
  ]);
}
