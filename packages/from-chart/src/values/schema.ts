import type { Data } from "@helmgen/from-values/internal";
import type { JsonSchema } from "@helmgen/template";
import { asSchema, childOf, isRecord } from "@helmgen/template/internal";
import type { ImportReport } from "../report.js";
import { mayHaveKey } from "../templates/plan/declared.js";
import { certainRule, type Evidence, type Rule } from "./rules.js";
import { isOnlyAHolder, namedMembers } from "./usage.js";

/** A schema, and where it refuses values that worked. */
export interface Typed {
  readonly schema: JsonSchema;
  readonly refused: ImportReport["refused"];
}

/**
 * Adds to a chart's own schema what `ruleOf` asks of each value that the templates read, and the keys that only they
 * mention. What the own schema says of a value's type stands.
 */
export function addRules(own: JsonSchema, root: Evidence, ruleOf: (evidence: Evidence) => Rule): Typed {
  const refused: Typed["refused"][number][] = [];

  const extend = (
    schema: JsonSchema,
    holder: Evidence,
    path: readonly string[],
    mayList: boolean,
  ): JsonSchema => {
    const properties = new Map(Object.entries(schema.properties ?? {}));
    const required = new Set(schema.required);
    for (const [key, usage] of namedMembers(holder.usage)) {
      const evidence = { usage, ...below(holder, key) };
      const [before, inner] = [asSchema(properties.get(key)), [...path, key]];
      // A key that an object declares counts as absent where it is null, which shows wherever the object is seen whole.
      const mayListMembers = mayList && isOnlyAHolder(usage);
      // A type or a rule for a member would declare the keys of its default. Without them it stays one value.
      if (!mayListMembers && hasNullEntry(evidence.preset)) continue;
      const { types, isRequired = false } = ruleOf(evidence);
      const setsType = types !== undefined && !saysType(before);
      const typed = setsType ? { ...before, type: types.length > 1 ? [...types] : types[0] } : before;
      const member = extend(typed as JsonSchema, evidence, inner, mayListMembers);
      const isMentioned =
        mayList && mayHaveKey(schema, key) && evidence.preset === undefined && !properties.has(key);
      if (isMentioned || Object.keys(member).length > 0) properties.set(key, member);

      const certain = certainRule(evidence);
      const isNarrower = setsType && String(types) !== String(certain.types);
      if (isNarrower || (isRequired && !required.has(key) && !certain.isRequired))
        refused.push({ path: inner.join("."), types: [typed.type ?? []].flat(), required: isRequired });
      if (isRequired) required.add(key);
    }
    return {
      ...schema,
      ...(required.size > 0 && { required: [...required] }),
      ...(properties.size > 0 && { properties: Object.fromEntries(properties) }),
    };
  };

  const schema = extend(own, root, [], true);
  return { schema, refused: refused.toSorted((a, b) => (a.path < b.path ? -1 : 1)) };
}

function below({ preset, suggested, samples }: Evidence, key: string): Omit<Evidence, "usage"> {
  return {
    preset: childOf(preset, key) as Data | undefined,
    suggested: asSchema(childOf(suggested.properties, key)),
    samples: samples.flatMap((sample) =>
      childOf(sample, key) === undefined ? [] : [childOf(sample, key) as Data],
    ),
  };
}

function hasNullEntry(preset: Data | undefined): boolean {
  return isRecord(preset) && Object.values(preset).includes(null);
}

function saysType(schema: JsonSchema): boolean {
  return ["type", "enum", "const", "anyOf", "oneOf", "allOf"].some((keyword) => keyword in schema);
}

/** A declared schema with a property and a `default` for each key of values.yaml, as their TypeScript types have. */
export function withDefaults(schema: JsonSchema, preset: unknown): JsonSchema {
  if (!isRecord(preset) || Object.keys(preset).length === 0) return { ...schema, default: preset };
  const members = Object.entries(preset).map(([key, value]) => [
    key,
    withDefaults(asSchema(childOf(schema.properties, key)), value),
  ]);
  return { ...schema, properties: { ...schema.properties, ...Object.fromEntries(members) } };
}
