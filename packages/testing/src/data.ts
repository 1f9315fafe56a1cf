import type { Path } from "@helmgen/core";

import { childOf, stepsOf } from "@helmgen/template/internal";

export { childOf, distinct, isContainer, stepsOf } from "@helmgen/template/internal";

export type Fields = Record<string, unknown>;

export function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function getAt(value: unknown, path: Path): unknown {
  return path.reduce(childOf, value);
}

/** A copy of `root` with `value` at `path`. `undefined` removes what is there. */
export function setAt<T>(root: T, [step, ...rest]: Path, value: unknown): T {
  if (step === undefined) return value as T;
  const child = setAt(childOf(root, step), rest, value);
  if (typeof step === "number") {
    const items = Array.isArray(root) ? [...root] : [];
    items.splice(step, 1, ...(child === undefined ? [] : [child]));
    return items as T;
  }
  const fields: Fields = { ...(isRecord(root) && root), [step]: child };
  if (child === undefined) delete fields[step];
  return fields as T;
}

/** Calls `visit` for a value and all inside it, parents first. */
export function traverse(value: unknown, visit: (value: unknown, path: Path) => void, path: Path = []): void {
  visit(value, path);
  for (const step of stepsOf(value)) traverse(childOf(value, step), visit, [...path, step]);
}

/** Kubernetes takes a field that is null for one that is not there, and so does Helm a value. */
export function withoutNulls<T>(value: T): T {
  if (Array.isArray(value)) return value.map(withoutNulls) as T;
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).filter(([, child]) => child !== null && child !== undefined);
  return Object.fromEntries(entries.map(([key, child]) => [key, withoutNulls(child)])) as T;
}

/** Whether `path` starts with `prefix`. In either, `null` stands for any step. */
export function startsWith(path: readonly unknown[], prefix: readonly unknown[]): boolean {
  return (
    prefix.length <= path.length &&
    prefix.every((step, index) => step === null || path[index] === null || step === path[index])
  );
}

export function remember<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as V;
}
