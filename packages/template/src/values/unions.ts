import { formatPath, type HelmgenError } from "@helmgen/core";
import { TemplateError } from "../errors.js";
import type { JsonSchema } from "../typing/schema.js";
import { alternatives, asSchema, isRecord, mapEntries } from "./keywords.js";
import type { Leftover } from "./leftovers.js";
import { clashes, type Fields, signOf } from "./members.js";
import { dereferenced } from "./pointers.js";
import { mapSchema } from "./traverse.js";
import { refusal, withoutNullKeys } from "./validate.js";

// Helm lays the installer's values over values.yaml key by key. Where the default is one member of a union and the
// installer chooses another, the default's own keys are left over in it. The schema admits them with exactly their
// default values, and `withoutLeftovers()` takes them out again in templates.

const LEFTOVERS = Symbol.for("helmgen.template.leftovers");

type Entry = readonly [key: string, value: unknown];

function leftoversOf(member: JsonSchema): readonly Entry[] {
  return (member as { [LEFTOVERS]?: readonly Entry[] })[LEFTOVERS] ?? [];
}

/** A chart's schema with the leftovers of each member marked on it, and what cannot be mended that way. */
export interface Unions {
  readonly schema: JsonSchema;
  readonly leftovers: readonly Leftover[];
  readonly warnings: readonly HelmgenError[];
}

/**
 * Finds the unions of objects for which `defaults`, the data of values.yaml, holds an object. `isInherited`: a parent
 * chart has added to that data, and a key that no member declares is its mistake.
 */
export function findLeftovers(document: JsonSchema, defaults: unknown, isInherited = false): Unions {
  const leftovers: Leftover[] = [];
  const warnings: HelmgenError[] = [];
  /** How many maps are around the value in hand. Their entries share one schema, which cannot admit one entry's leftovers. */
  let mapsAround = 0;

  const objectsIn = (source: JsonSchema): JsonSchema[] => {
    const schema = dereferenced(source, document);
    return schema.properties ? [schema] : (alternatives(schema)?.flatMap(objectsIn) ?? []);
  };

  const settle = (
    member: JsonSchema,
    members: readonly JsonSchema[],
    preset: Fields,
    path: string[],
  ): JsonSchema => {
    const own = new Map(Object.entries(member.properties ?? {}));
    const isLeftOver = (key: string): boolean =>
      !own.has(key) &&
      (!isInherited || members.some(({ properties = {} }) => Object.hasOwn(properties, key)));
    const keys = member.additionalProperties === false ? Object.keys(preset).filter(isLeftOver) : [];
    const sign = signOf(member, members, preset);
    const clashing = [...own].filter(
      ([key, part]) => key !== sign?.key && clashes(part, preset, key, document),
    );
    const canAdmit = sign && mapsAround === 0;
    for (const key of [...clashing.map(([key]) => key), ...(canAdmit ? [] : keys)]) {
      const advice = `an installer who chooses that must also set ${formatPath([...path, key])}${own.has(key) ? "" : " to null"}`;
      const reason = `Helm merges the default's "${key}" into another member of this union; ${advice}`;
      warnings.push(new TemplateError("MERGED_DEFAULT", reason, { path: ["values", ...path] }));
    }
    if (!canAdmit || keys.length === 0) return member;
    leftovers.push({ path, keys, sign });
    const marked = [...leftoversOf(member), ...keys.map((key): Entry => [key, preset[key]])];
    return { ...member, [LEFTOVERS]: marked };
  };

  const visit = (
    source: unknown,
    preset: unknown,
    path: string[],
    members?: readonly JsonSchema[],
  ): unknown => {
    if (!isRecord(source) || !isRecord(preset)) return source;
    const [schema, found] = [dereferenced(source, document), leftovers.length];
    const result = visitParts(schema, preset, path, members ?? objectsIn(schema));
    return leftovers.length > found ? result : source;
  };

  const visitParts = (
    schema: JsonSchema,
    preset: Fields,
    path: string[],
    members: readonly JsonSchema[],
  ): unknown => {
    if (!schema.properties) {
      mapsAround++;
      for (const [key, entry] of Object.entries(preset))
        visit(schema.additionalProperties, entry, [...path, key]);
      mapsAround--;
      const options = alternatives(schema)?.map((option) => visit(option, preset, path, members));
      return { ...schema, [schema.anyOf ? "anyOf" : "oneOf"]: options };
    }
    if (members.length > 1 && refusal(preset, schema, document)) return settle(schema, members, preset, path);
    const properties = mapEntries(schema.properties, (part, key) =>
      Object.hasOwn(preset, key) ? visit(part, preset[key], [...path, key]) : part,
    );
    return { ...schema, properties };
  };

  return { schema: asSchema(visit(document, defaults, [])), leftovers, warnings };
}

/** The schema that Helm gets, in which each closed member admits its leftovers. */
export function admitLeftovers(document: JsonSchema): JsonSchema {
  return mapSchema(document, (schema) => {
    if (!(LEFTOVERS in schema) || schema.additionalProperties !== false) return schema;
    const entries = leftoversOf(schema);
    const admitted = mapEntries(Object.fromEntries(entries), (_, name) => {
      const values = entries.flatMap(([key, value]) => (key === name ? [value, withoutNullKeys(value)] : []));
      const forms = new Map([...values, null].map((form) => [JSON.stringify(form), form]));
      return { description: "Left over from the default, and ignored.", enum: [...forms.values()] };
    });
    return { ...schema, properties: { ...schema.properties, ...admitted } };
  });
}
