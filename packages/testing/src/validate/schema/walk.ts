import type { Schema } from "@cfworker/json-schema";
import { childOf, getAt, isRecord } from "../../data.js";
import { removedIn } from "../api-versions.js";
import { addOnOf, NEWEST_MINOR, typeNamed } from "../built-in.js";
import type { Field } from "../field.js";
import { missingField, type SchemaProblem, unknownField } from "../problems.js";
import { brokenKeyword } from "./keywords.js";

/** The schema of a kind of which nothing is known. */
export const OPEN: Schema = { "x-kubernetes-preserve-unknown-fields": true };

/** The type under which a map of strings or quantities is listed among a walk's `objects`. */
export const SCALAR_MAP = "ScalarMap";

/** Fields that a schema requires, though the server fills them in or does without. */
const NOT_REQUIRED =
  /\/(?:RoleRef\.apiGroup|NetworkPolicySpec\.podSelector|StatefulSetSpec\.serviceName)$|^v1\/HTTPHeader\.value$/;

/**
 * Holds a resource against its schema. Kubernetes' schemas are structural: every field is declared on the way down, so
 * each value can be checked by itself. Below, `type` is the nearest named type above a value; a CRD's schema has none.
 */
export class Walk {
  readonly problems: SchemaProblem[] = [];
  /** Each mapping that is of a named type, such as `v1/Container`. Rules are written for these. */
  readonly objects: { readonly type: string; readonly field: Field }[] = [];

  /** `schema` is a CRD's, or the `$ref` of a built-in kind. */
  constructor(resource: Field, schema: Schema) {
    this.#value(resource, schema, undefined);
  }

  #value(field: Field, given: Schema, above: string | undefined): void {
    // Only the table's own references are followed, as Kubernetes allows none in a CRD.
    const name = above !== undefined || !field.parent ? given.$ref : undefined;
    const [schema, type] = name ? [typeNamed(name), name] : [given, above];
    const isOwn = type !== undefined && !addOnOf(type);
    // Kubernetes reads its own kinds into Go's types, where these are a field that is not set.
    if (isOwn && (field.value === "" ? schema.enum : field.value === null && schema.type === "string"))
      return;
    if (field.value === null && schema.nullable) return;

    const problem = brokenKeyword(field, schema);
    if (problem) return void this.problems.push(problem);
    if (name) this.objects.push({ type: name, field });
    for (const item of field.items) this.#value(item, isRecord(schema.items) ? schema.items : OPEN, type);
    if (isRecord(field.value)) this.#mapping(field, schema, type);
  }

  #mapping(field: Field, schema: Schema, type: string | undefined): void {
    const { properties = {}, additionalProperties: others, required = [] } = schema;
    const isResource = !field.parent || schema["x-kubernetes-embedded-resource"];
    const isOpen = others === true || schema["x-kubernetes-preserve-unknown-fields"];
    if (type && isRecord(others) && others.type !== "array" && !others.$ref)
      this.objects.push({ type: SCALAR_MAP, field });

    for (const entry of field.entries.filter(({ isSet }) => isSet)) {
      const member = childOf(properties, entry.key) ?? others;
      if (isResource && entry.key === "metadata") this.#value(entry, { $ref: "meta/v1/ObjectMeta" }, "");
      else if (isResource && (entry.key === "apiVersion" || entry.key === "kind")) continue;
      else if (isRecord(member)) this.#value(entry, member, type);
      else if (!isOpen)
        this.problems.push(unknownField(entry, Object.keys(properties), type && sourceOf(type)));
    }

    for (const key of Array.isArray(required) ? required : []) {
      const isFilledIn =
        getAt(properties, [key, "default"]) !== undefined || NOT_REQUIRED.test(`${type}.${key}`);
      const isNull = field.at(key).value === null && getAt(properties, [key, "nullable"]);
      if (!field.at(key).isSet && !isFilledIn && !isNull) this.problems.push(missingField(field, key));
    }
  }
}

/** What may since have given a type more fields. Those of a removed API version are final. */
function sourceOf(type: string): string | undefined {
  const [, apiVersion = "", name = ""] = /^(.*)\/(\w+)$/.exec(type) ?? [];
  if (removedIn(apiVersion, name)) return undefined;
  const addOn = addOnOf(type);
  return addOn ? `helmgen's schema of ${addOn} (if so, supply its CRD)` : `Kubernetes 1.${NEWEST_MINOR}`;
}
