import { type Schema as JsonSchema, Validator } from "@cfworker/json-schema";
import type { Path } from "@helmgen/core";
import { childOf, type Fields, getAt, isRecord, stepsOf } from "../data.js";
import type { Schema } from "./built-in.js";
import { missingField, pathOf, type SchemaProblem, shown, unknownField } from "./problems.js";

/** The schemas that a CustomResourceDefinition gives, each under `group/version/Kind`. */
export function customSchemas(definition: unknown): [string, Schema][] {
  const [group, kind] = [getAt(definition, ["spec", "group"]), getAt(definition, ["spec", "names", "kind"])];
  const versions = getAt(definition, ["spec", "versions"]);
  if (childOf(definition, "kind") !== "CustomResourceDefinition" || !Array.isArray(versions)) return [];
  return versions.flatMap((version): [string, Schema][] => {
    const schema = getAt(version, ["schema", "openAPIV3Schema"]);
    if (!isRecord(schema)) return [];
    return [[`${group}/${childOf(version, "name")}/${kind}`, (resource) => check(resource, schema, [])]];
  });
}

/** A CRD's schema is structural: every field is declared on the way down, so each value can be checked by itself. */
function check(value: unknown, schema: JsonSchema, path: Path): SchemaProblem[] {
  const problem = checkOwn(value, schema, path);
  if (problem) return [problem];
  if (Array.isArray(value))
    return value.flatMap((item, index) =>
      check(item, (schema.items ?? OPEN) as JsonSchema, [...path, index]),
    );
  if (!isRecord(value)) return [];

  const { properties = {}, additionalProperties, required = [] } = schema;
  const isResource = path.length === 0 || schema["x-kubernetes-embedded-resource"];
  const isOpen = additionalProperties === true || schema["x-kubernetes-preserve-unknown-fields"];
  const children = stepsOf(value).flatMap((key) => {
    if (isResource && ["apiVersion", "kind", "metadata"].includes(`${key}`)) return [];
    const child = childOf(properties, key) ?? additionalProperties;
    if (isRecord(child)) return check(value[key], child, [...path, key]);
    return isOpen ? [] : unknownField(path, `${key}`, Object.keys(properties));
  });
  const missing = required.filter(
    (key) => !(key in value) && getAt(properties, [key, "default"]) === undefined,
  );
  return [...children, ...missing.map((key) => missingField(path, key))];
}

const OPEN: JsonSchema = { "x-kubernetes-preserve-unknown-fields": true };

function checkOwn(value: unknown, schema: JsonSchema, path: Path): SchemaProblem | undefined {
  const { properties, additionalProperties, items, required, pattern, ...own } = schema;
  const types = schema["x-kubernetes-int-or-string"]
    ? ["integer", "string"]
    : schema.type && [schema.type].flat();
  const rules = { ...own, type: types, pattern: pattern && compiles(pattern) ? pattern : undefined };
  const [error] = new Validator(JSON.parse(JSON.stringify(rules)), "4").validate(value).errors;
  if (!error || (value === null && schema.nullable)) return undefined;
  const hints: Fields = { type: { types }, enum: { allowed: schema.enum } };
  return {
    code: "INVALID_FIELD",
    message: `${shown(value)} is not valid: ${error.error}`,
    path: [...path, ...pathOf(error.instanceLocation, value)],
    ...(hints[error.keyword] as object | undefined),
  };
}

/** Kubernetes' patterns are Go's, and JavaScript cannot read them all. */
function compiles(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern, "u"));
  } catch {
    return false;
  }
}
