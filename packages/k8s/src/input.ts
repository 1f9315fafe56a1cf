import { HelmgenError, toNode } from "@helmgen/core";
import type { Expr } from "@helmgen/template";
import { type Field, orDefault } from "@helmgen/template/internal";
import { K8sError } from "./errors.js";

/** What configures a preset: a part of the chart's values, or an object of constants and expressions. */
export type Settings<T> = { readonly [Key in keyof T]: Field<Key, T[Key]> };

/** Template's functions take constants too, so a preset can treat each of its settings as an expression. */
export type Expressions<T> = { readonly [Key in keyof T]-?: Expr<T[Key]> };

/** Whether Helm works `value` out, as against a constant. */
export function isExpression(value: unknown): value is Expr<unknown> {
  return typeof value === "object" && value !== null && toNode in value;
}

/** The items of a list among the settings, to spread into another. There are none where it is not declared. */
export function itemsOf(list: Expr<readonly unknown[] | undefined> | undefined): unknown[] {
  return [...((list ?? []) as Iterable<unknown>)];
}

/** The fields of `settings`. One that the chart's values do not declare is `undefined`, as in a plain object. */
export function read<T>(settings: Settings<T> | Expr<T>): Expressions<T> {
  const field = (_: object, key: string | symbol): unknown => {
    try {
      return Reflect.get(settings, key);
    } catch (error) {
      if (error instanceof HelmgenError && error.code === "UNKNOWN_VALUE") return undefined;
      throw error;
    }
  };
  return new Proxy({}, { get: field }) as Expressions<T>;
}

/** `defaults` with `overrides` laid over them. An override that is absent, now or when Helm runs, leaves its default. */
export function overridden(defaults: object, overrides: object = {}): object {
  const presets = new Map(Object.entries(defaults));
  const given = Object.entries(overrides).map(([key, value]) => [key, orDefault(value, presets.get(key))]);
  return { ...defaults, ...Object.fromEntries(given) };
}

/** Refuses settings that lack a field which the compiler would have asked for. */
export function expectFields(preset: string, settings: object, ...names: readonly string[]): void {
  const missing = names.find((name) => Reflect.get(settings ?? {}, name) === undefined);
  if (missing) throw new K8sError("INVALID_PRESET", `${preset}() needs "${missing}"`);
}
