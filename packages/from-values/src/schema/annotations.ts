import type { AnyNode } from "@helmgen/core";
import { schemaPattern } from "@helmgen/template/internal";
import { parseDocument } from "yaml";
import type { Data } from "../data.js";
import { MAX_ANNOTATION } from "../limits.js";
import { SCHEMA_BLOCK, typeNamed } from "./documentation.js";
import { isObject, type JsonSchema, orNull, type TypeName, typeOf } from "./json-schema.js";

/** The keywords that `# @schema` comments give a value. */
export type Annotation = Readonly<Record<string, Data | undefined>>;

/** Reads both forms: a block of YAML between two `@schema` lines, and `@schema type:[string, null]; minLength:1`. */
export function annotationOf(node: AnyNode): Annotation {
  const text = `${node.comment}\n${node.attributes?.trailing ?? ""}`;
  if (!text.includes("@schema") || text.length > MAX_ANNOTATION) return {};
  const blocks = Array.from(text.matchAll(SCHEMA_BLOCK), ([, yaml = ""]) => readYaml(yaml));
  const pairs = Array.from(text.matchAll(/(?:^|#)[ \t]*@schema[ \t]+(.+)/gm), ([, line = ""]) =>
    line.split(";"),
  )
    .flat()
    .map((pair) => /^\s*([$\w]+)\s*(?::(.*))?$/.exec(pair) ?? [])
    .map(([, name = "", value = "true"]) => [name, TEXTS.includes(name) ? unquoted(value) : readYaml(value)]);
  return Object.fromEntries([...blocks.filter(isObject).flatMap(Object.entries), ...pairs]);
}

const TEXTS = ["description", "pattern", "title"];

function unquoted(text: string): Data | undefined {
  return /^\s*["']/.test(text) ? readYaml(text) : text.trim();
}

/** A comment that is not valid YAML is only a comment. */
function readYaml(text: string): Data | undefined {
  const document = parseDocument(text, { logLevel: "silent" });
  try {
    if (document.errors.length > 0) return undefined;
    const json = JSON.stringify(document.toJS());
    // Only aliases make it so much longer.
    return json.length > 10 * text.length + 100 ? undefined : JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** The types that an annotation allows, directly or through its choices; none if it does not say. */
export function annotatedTypes({ type, enum: values, anyOf, oneOf }: Annotation): TypeName[] {
  if (type !== undefined) return [type].flat().flatMap((name) => typeNamed(String(name)) ?? []);
  if (Array.isArray(values)) return values.map(typeOf);
  const choices = [anyOf ?? oneOf ?? []]
    .flat()
    .map((choice) => (isObject(choice) ? annotatedTypes(choice) : []));
  return choices.some((types) => types.length === 0) ? [] : choices.flat();
}

type Bound = (limit: number, value: Data) => boolean;

const isCount = (limit: number): boolean => Number.isInteger(limit) && limit >= 0;

/** Whether each numeric keyword is valid, and lets a value through. */
const BOUNDS: Readonly<Record<string, Bound>> = {
  minimum: (limit, value) => typeof value !== "number" || value >= limit,
  maximum: (limit, value) => typeof value !== "number" || value <= limit,
  exclusiveMinimum: (limit, value) => typeof value !== "number" || value > limit,
  exclusiveMaximum: (limit, value) => typeof value !== "number" || value < limit,
  minLength: (limit, value) => isCount(limit) && (typeof value !== "string" || [...value].length >= limit),
  maxLength: (limit, value) => isCount(limit) && (typeof value !== "string" || [...value].length <= limit),
  minItems: (limit, value) => isCount(limit) && (!Array.isArray(value) || value.length >= limit),
  maxItems: (limit, value) => isCount(limit) && (!Array.isArray(value) || value.length <= limit),
};

/** The keywords of an annotation, other than `type`, that Helm can enforce and that the default passes. */
export function constraints(annotation: Annotation, value: Data): JsonSchema {
  const result: JsonSchema = {};
  const { title, description, enum: choices, pattern, item, items } = annotation;
  if (typeof title === "string") result.title = title;
  if (typeof description === "string") result.description = description;
  if (
    Array.isArray(choices) &&
    [value, ...choices].every((choice) => typeof choice !== "object" || !choice)
  ) {
    result.enum = [...new Set([...choices, value, null])];
  }
  for (const [name, passes] of Object.entries(BOUNDS)) {
    const limit = annotation[name];
    if (typeof limit === "number" && passes(limit, value)) result[name] = limit;
  }
  const usable = typeof pattern === "string" ? usablePattern(pattern, value) : undefined;
  if (usable !== undefined) result.pattern = usable;

  const itemTypes = annotatedTypes(isObject(items) ? items : { type: item });
  const given = Array.isArray(value) ? value.map(typeOf) : [];
  if (itemTypes.length > 0) result.items = { type: orNull([...itemTypes, ...given]) };
  return result;
}

/** A pattern as every Helm reads it. One that Helm cannot read would break the whole schema, and is left out. */
function usablePattern(source: string, value: Data): string | undefined {
  try {
    const pattern = schemaPattern(source);
    // This throws for what only RE2 knows, such as `\p{Greek}`. The default cannot be shown to pass that.
    const expression = RegExp(pattern, "u");
    return typeof value !== "string" || expression.test(value) ? pattern : undefined;
  } catch {
    return undefined;
  }
}
