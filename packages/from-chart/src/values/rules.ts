import { type Data, typeOf } from "@helmgen/from-values/internal";
import type { JsonSchema } from "@helmgen/template";
import { typeNames } from "@helmgen/template/internal";
import type { ValueUse } from "../templates/index.js";
import { namedMembers, type Usage } from "./usage.js";

/** All that is known of one value. */
export interface Evidence {
  readonly usage: Usage;
  /** What values.yaml holds, if it has the key. */
  readonly preset: Data | undefined;
  /** The schema that its default, name and comments suggest. */
  readonly suggested: JsonSchema;
  /** What the chart's ci/ files give for it. */
  readonly samples: readonly Data[];
}

/** What a schema asks of one value. Without `types` it takes any. */
export interface Rule {
  readonly types?: readonly string[] | undefined;
  readonly isRequired?: boolean;
}

const TYPE_OF_USE: Partial<Record<ValueUse["as"], string>> = {
  string: "string",
  boolean: "boolean",
  list: "array",
  map: "object",
};

/** Refuses only what made every render of the old chart fail. */
export function certainRule({ usage, preset, samples }: Evidence): Rule {
  const demanded = new Set(usage.uses.flatMap(({ as, always }) => (always && TYPE_OF_USE[as]) || []));
  if (usage.isNeeded && namedMembers(usage).length > 0) demanded.add("object");
  const types = [...demanded];
  // The chart's own values work, whatever the reading says.
  const fits = (value: Data | undefined): boolean => value == null || typeOf(value) === types[0];
  if (types.length !== 1 || ![preset, ...samples].every(fits)) return {};
  return { types, isRequired: usage.isNeeded && preset != null && !samples.includes(null) };
}

/** Takes the types that the default, the uses and the ci/ files show, and requires what would need a guard. */
export function strictRule({ usage, preset, suggested, samples }: Evidence): Rule {
  const { uses, members } = usage;
  const isHolder = namedMembers(usage).length > 0;
  const isUsedAs = (...ways: ValueUse["as"][]): boolean => uses.some(({ as }) => ways.includes(as));
  const isBlank = preset == null || preset === "";
  const shown = [...uses.flatMap(typesOfUse), ...(isHolder ? ["object"] : [])];

  if (isBlank && (members.has(null) || uses.some((use) => isOpenEnded(use, preset)))) return {};
  const base = isBlank ? [preset === "" ? "string" : []].flat() : (typeNames(suggested) ?? [typeOf(preset)]);
  const types = [...new Set([...base, ...shown])].filter((type) => type !== "null");
  if (types.length === 0 && uses.length > 0 && uses.every(({ as }) => as === "test")) types.push("boolean");
  if (types.length === 0) return {};

  const all = new Set([...types, ...samples.filter((sample) => sample !== null).map(typeOf)]);
  if (all.has("number")) all.delete("integer");
  const needsGuard = isHolder || isUsedAs("plain", "text", "string", "number");
  return { types: [...all], isRequired: needsGuard && preset != null && !samples.includes(null) };
}

function typesOfUse({ as, field }: ValueUse): string[] {
  if (field === "scalar") return ["string", "number"];
  if (as === "number") return ["number"];
  return [TYPE_OF_USE[as] ?? field ?? []].flat();
}

/** Whether a use of a value whose default shows nothing does not show its type either. */
function isOpenEnded(use: ValueUse, preset: Data | undefined): boolean {
  return use.as !== "test" && typesOfUse(use).length === 0 && !(use.as === "text" && preset === "");
}
