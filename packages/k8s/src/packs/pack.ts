import type { Plugin } from "@helmgen/core";
import { K8sError } from "../errors.js";
import { overlay } from "./defaults.js";
import { enforce, type Policy, type Rule } from "./policies.js";

type Functions = Readonly<Record<string, (...args: never[]) => unknown>>;

type Over<Base, Top> = Omit<Base, keyof Top> & Top;

/** Presets, the values that configure them, and policies. `k8s` is the stock one. */
export type Pack<Presets, Values> = Presets & {
  /** Appears in the errors of its policies. */
  readonly name: string;
  /** Declarations for `defineValues()`. Each takes the defaults that the chart wants. */
  readonly values: Values;
  /** Enforces the pack's policies: give it to `defineChart()` among the `plugins`. */
  readonly policies: Plugin;
  /** A new pack with all that this one has, changed by `extension`. */
  extend<
    MorePresets extends Functions = Record<never, never>,
    MoreValues extends Functions = Record<never, never>,
  >(
    extension: Extension<MorePresets, MoreValues, NoInfer<Over<Values, MoreValues>>>,
  ): Pack<Over<Presets, MorePresets>, Over<Values, MoreValues>>;
};

/** What a team pack changes. Whatever has the name of something inherited replaces it. */
interface Extension<Presets, Values, AllValues> {
  /** The new pack's name. */
  readonly name: string;
  /** Presets to add or replace. */
  readonly presets?: Presets;
  /** Declarations of values to add or replace. */
  readonly values?: Values;
  /** New defaults for declarations, by name. What a chart gives is laid over them. */
  readonly defaults?: {
    readonly [Key in keyof AllValues]?: AllValues[Key] extends (defaults: infer Given) => unknown
      ? Given
      : never;
  };
  /** Rules for every resource, by name. */
  readonly policies?: Readonly<Record<string, Policy>>;
}

/** What a pack is made of. */
interface Contents {
  readonly presets: Functions;
  readonly values: Functions;
  readonly defaults: Readonly<Record<string, unknown>>;
  readonly rules: ReadonlyMap<string, Rule>;
}

const RESERVED = ["name", "values", "policies", "extend"];

export function createPack<Presets, Values>(name: string, contents: Contents): Pack<Presets, Values> {
  const values = Object.entries(contents.values).map(([key, declare]) => [
    key,
    (given: unknown, ...rest: never[]) => declare(overlay(contents.defaults[key], given) as never, ...rest),
  ]);
  return Object.freeze({
    ...contents.presets,
    name,
    values: Object.freeze(Object.fromEntries(values)),
    policies: enforce(name, contents.rules),
    extend: (extension: AnyExtension) => createPack(extension?.name, extended(contents, extension)),
  }) as Pack<Presets, Values>;
}

type AnyExtension = Extension<Functions, Functions, Record<string, (defaults: unknown) => unknown>>;

function extended(base: Contents, extension: AnyExtension): Contents {
  checkExtension(base, extension);
  const { name, presets, values, defaults, policies = {} } = extension;
  const rules = Object.entries(policies).map(([rule, policy]) => [rule, { pack: name, policy }] as const);
  // Defaults for a declaration that is replaced may not suit the new one.
  const inherited = Object.entries(base.defaults).filter(([key]) => !values?.[key]);
  return {
    presets: { ...base.presets, ...presets },
    values: { ...base.values, ...values },
    defaults: overlay(Object.fromEntries(inherited), defaults) as Contents["defaults"],
    rules: new Map([...base.rules, ...rules]),
  };
}

function checkExtension(base: Contents, extension: AnyExtension): void {
  const refuse = (reason: string, ...path: readonly string[]): never => {
    throw new K8sError("INVALID_PACK", reason, { path });
  };
  if (typeof extension?.name !== "string" || !extension.name) refuse("a pack needs a name");
  const { name, defaults = {}, presets = {}, values = {}, policies = {}, ...others } = extension;
  for (const key of Object.keys(others))
    refuse("a pack has presets, values, defaults and policies", name, key);
  for (const [part, members] of Object.entries({ presets, values, policies })) {
    for (const [key, member] of Object.entries(members))
      if (typeof member !== "function") refuse("this must be a function", name, part, key);
  }
  for (const key of RESERVED)
    if (key in presets) refuse("every pack has a member of this name", name, "presets", key);
  const known = Object.keys({ ...base.values, ...values });
  for (const key of Object.keys(defaults))
    if (!known.includes(key))
      refuse(`no such declaration; there are ${known.join(", ")}`, name, "defaults", key);
}
