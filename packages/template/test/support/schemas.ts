import { chartFiles } from "./chart.js";

/** The top-level keys, sorted, under which Helm finds a fault in the values. `files` replace the chart's own. */
export function refusedKeys(helm, values, overrides = {}, files = {}) {
  try {
    helm.template({ ...chartFiles(values, { it: { a: 1 } }), ...files }, { values: overrides });
    return [];
  } catch (error) {
    if (!error.message.includes("specifications of the schema")) throw error;
    const places = error.message.matchAll(/^- (?:at '\/?)?([\w()]*)/gm);
    return [...new Set(Array.from(places, ([, key]) => key || "(root)"))].sort();
  }
}
