export type {} from "./errors.js";
export type { Settings } from "./input.js";
export type { Field } from "./packs/field.js";
export type { Pack } from "./packs/pack.js";
export type { Policy, Resource } from "./packs/policies.js";
export type { App, Component } from "./presets/app.js";
export type { Owner } from "./presets/owner.js";
export type { Ports } from "./presets/ports.js";
export { k8s, type StockPresets, type StockValues } from "./stock.js";
