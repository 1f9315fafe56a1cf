import type { ScalarValue } from "@helmgen/core";
import type { JsonSchema } from "../typing/schema.js";
import { asSchema, isRecord } from "./keywords.js";
import { refusal } from "./validate.js";

/** The data of a map. */
export type Fields = Record<string, unknown>;

/** How a template sees that one member of a union was chosen: `key` has one of `values`, or is there at all. */
export interface Sign {
  readonly key: string;
  readonly values?: readonly ScalarValue[];
}

/** What tells `member` from the other `members` of its union, once `preset` has been merged into it. */
export function signOf(member: JsonSchema, members: readonly JsonSchema[], preset: Fields): Sign | undefined {
  const others = members.filter(({ properties }) => properties !== member.properties);
  const lacks = (other: JsonSchema, key: string): boolean =>
    other.additionalProperties === false &&
    !Object.hasOwn(other.properties ?? {}, key) &&
    !Object.hasOwn(preset, key);

  for (const key of Object.keys(member.properties ?? {})) {
    const values = constantsOf(member, key);
    const differs = (other: JsonSchema): boolean =>
      constantsOf(other, key)?.every((value) => !values?.includes(value)) ?? lacks(other, key);
    if (values && !values.includes(null) && others.every(differs)) return { key, values };
  }
  const key = member.required?.find((name) => others.every((other) => lacks(other, name)));
  return key === undefined ? undefined : { key };
}

function constantsOf({ properties = {} }: JsonSchema, key: string): ScalarValue[] | undefined {
  const schema = asSchema(properties[key]);
  const values = "const" in schema ? [schema.const] : schema.enum;
  return values?.every((value) => typeof value !== "object" || !value)
    ? (values as ScalarValue[])
    : undefined;
}

/** Whether what `preset` holds under `key` hides a member's own default for it, or has keys that the member refuses. */
export function clashes(
  property: JsonSchema | boolean,
  preset: Fields,
  key: string,
  document: JsonSchema,
): boolean {
  if (!Object.hasOwn(preset, key) || preset[key] === null) return false;
  const { default: own, required: _, ...rules } = asSchema(property);
  if (own !== undefined) return refusal(preset[key], { const: own }, document) !== undefined;
  return isRecord(preset[key]) && refusal(preset[key], rules, document) !== undefined;
}
