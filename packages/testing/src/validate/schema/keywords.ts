import { isDeepStrictEqual } from "node:util";
import { type Schema, Validator } from "@cfworker/json-schema";
import { remember, withoutNulls } from "../../data.js";
import type { Field } from "../field.js";
import { type SchemaProblem, shown } from "../problems.js";
import { FORMATS } from "./formats.js";

/** The keywords that mean to Kubernetes what they do in draft 4 of JSON Schema. */
const STANDARD = /^(?:(?:exclusiveM|m)(?:in|ax)[A-Za-z]+|multipleOf|uniqueItems|(?:all|any|one)Of|not)$/;

const validators = new WeakMap<Schema, Validator | undefined>();
const patterns = new Map<string, RegExp | undefined>();

/** The first keyword that a value breaks, among those that are not about its members. */
export function brokenKeyword(field: Field, schema: Schema): SchemaProblem | undefined {
  const { value, text, number, path } = field;
  const invalid = (expected: string, more?: Partial<SchemaProblem>): SchemaProblem => ({
    code: "INVALID_FIELD",
    message: `${shown(value)} is not ${expected}`,
    path,
    ...more,
  });

  const types = schema["x-kubernetes-int-or-string"] ? ["integer", "string"] : [schema.type ?? []].flat();
  if (types.length > 0 && !types.some((type) => isOfType(value, type)))
    return invalid(`of type ${types.join(" or ")}, but ${typeOf(value)}`, { types });

  const { enum: allowed, pattern } = schema;
  if (Array.isArray(allowed) && !allowed.some((each) => isDeepStrictEqual(each, value)))
    return invalid(`valid: it must be one of ${allowed.map(shown).join(", ")}`, { allowed });

  if (schema.format === "int32" && number !== undefined && (number | 0) !== number)
    return invalid("a valid int32");
  const format = FORMATS.get(schema.format ?? "");
  if (text !== undefined && format && !format.test(text))
    return invalid(format.name, { example: format.example });
  if (text !== undefined && typeof pattern === "string" && compiled(pattern)?.test(text) === false)
    return invalid(`valid: it must match ${pattern}`, { pattern, involves: [field] });

  const [error] = standardOf(schema)?.validate(withoutNulls(value)).errors ?? [];
  return error && invalid(`valid: ${error.error}`);
}

function typeOf(value: unknown): string {
  return Array.isArray(value) ? "array" : value === null ? "null" : typeof value;
}

function isOfType(value: unknown, type: string): boolean {
  if (type === "integer") return Number.isInteger(value);
  return type === "number" ? Number.isFinite(value) : type === typeOf(value);
}

/** Kubernetes' patterns are Go's. One that JavaScript cannot read is not checked. */
function compiled(pattern: string): RegExp | undefined {
  return remember(patterns, pattern, () => {
    try {
      return new RegExp(pattern, "u");
    } catch {
      return undefined;
    }
  });
}

function standardOf(schema: Schema): Validator | undefined {
  if (!validators.has(schema)) {
    // Inside an alternative, the library reads a format or a pattern otherwise than Kubernetes does, and fails on a null.
    const own = Object.entries(schema).filter(
      ([keyword, argument]) =>
        STANDARD.test(keyword) && !/"(?:format|pattern)":|[[,]null\b/.test(JSON.stringify(argument)),
    );
    validators.set(schema, own[0] && new Validator(structuredClone(Object.fromEntries(own)), "4"));
  }
  return validators.get(schema);
}
