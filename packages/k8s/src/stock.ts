import { createPack, type Pack } from "./packs/pack.js";
import * as presets from "./presets/index.js";
import * as values from "./values/index.js";

// Interfaces keep their names in the declarations that a team pack publishes, where aliases would be spelt out.

/** The presets of the stock pack. */
export interface StockPresets extends Readonly<typeof presets> {}

/** The declarations of values in the stock pack. */
export interface StockValues extends Readonly<typeof values> {}

/**
 * The stock pack: presets for what every chart repeats, and in `k8s.values` the values that configure them.
 *
 * @example
 * const values = defineValues({ image: k8s.values.image({ repository: "nginx" }) });
 * const container = { name: "web", ...k8s.image(values.image) };
 */
export const k8s: Pack<StockPresets, StockValues> = createPack("k8s", {
  presets,
  values,
  defaults: {},
  rules: new Map(),
});
