import { isRecord } from "../values/keywords.js";

export function isContainer(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** The keys of a map or the indexes of a list, in the order in which Helm loops over them. */
export function stepsOf(value: unknown): (string | number)[] {
  if (Array.isArray(value)) return [...value.keys()];
  return isRecord(value) ? Object.keys(value).sort() : [];
}

export function childOf(value: unknown, step: string | number): unknown {
  return isContainer(value) && Object.hasOwn(value, step)
    ? (value as Record<string, unknown>)[step]
    : undefined;
}

/** Without the items that are the same data as an earlier one. */
export function distinct<T>(items: readonly T[]): T[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}
