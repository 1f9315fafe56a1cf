import type { AnyNode } from "./kinds.js";

/** Marks a node in a way that both the ESM and the CommonJS build know. */
export const BRAND: unique symbol = Symbol.for("helmgen.node");

/** Whether a value is a node, of either build. */
export function isNode(value: unknown): value is AnyNode {
  return typeof value === "object" && value !== null && (value as { [BRAND]?: unknown })[BRAND] === true;
}
