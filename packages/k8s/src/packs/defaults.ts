import { HANDLERS } from "../presets/probe.js";

/** Keys of which an object may have only one. */
const EXCLUSIVE_KEYS: readonly (readonly string[])[] = [HANDLERS, ["minAvailable", "maxUnavailable"]];

/** `top` laid over `base`: objects key by key, as Helm merges values, and all else whole. */
export function overlay(base: unknown, top: unknown): unknown {
  if (top === undefined) return base;
  if (!isPlain(base) || !isPlain(top)) return top;
  const displaced = EXCLUSIVE_KEYS.filter((keys) => keys.some((key) => top[key] !== undefined)).flat();
  const kept = Object.keys(base).filter((key) => !displaced.includes(key));
  const keys = new Set([...kept, ...Object.keys(top)]);
  return Object.fromEntries([...keys].map((key) => [key, overlay(own(base, key), own(top, key))]));
}

function own(object: Record<string, unknown>, key: string): unknown {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
