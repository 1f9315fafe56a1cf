import type { HelmgenError } from "@helmgen/core";
import { distance } from "fastest-levenshtein";
import { TemplateError } from "../errors.js";
import type { JsonSchema } from "../typing/schema.js";
import { asSchema, typeNames } from "./keywords.js";
import type { LostRule } from "./libraries/conversion.js";
import type { Located } from "./traverse.js";

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const RULES =
  words(`type enum const multipleOf maximum exclusiveMaximum minimum exclusiveMinimum maxLength minLength
  pattern format items additionalItems maxItems minItems uniqueItems contains maxProperties minProperties required
  properties patternProperties additionalProperties dependencies propertyNames if then else allOf anyOf oneOf not`);
const ANNOTATIONS = words("description default title examples definitions $defs $ref $comment readOnly");
/** Rules of later drafts, OpenAPI and Kubernetes. Helm reads a schema as draft 7, and skips what that lacks. */
const FOREIGN_RULES =
  words(`prefixItems unevaluatedItems unevaluatedProperties minContains maxContains dependentRequired
  dependentSchemas $dynamicRef $recursiveRef contentSchema nullable x-kubernetes-validations`);
/** The formats that Helm 3 and Helm 4 both check, and two that are no rules. */
const FORMATS =
  words(`date-time date time email hostname ipv4 ipv6 uri uri-reference iri iri-reference uri-template
  json-pointer relative-json-pointer regex uuid password int-or-string`);

/** A warning for each rule that Helm will not enforce: those `lost` on the way to `schemas`, and those in them. */
export function ruleWarnings(schemas: readonly Located[], lost: readonly LostRule[]): HelmgenError[] {
  const all = [
    ...lost,
    ...schemas.flatMap(({ schema, path }) => unenforced(schema).map((rule) => ({ path, rule }))),
  ];
  const warnings = all.map(({ path, rule }) => {
    const reason = `Helm does not apply ${rule}; state the rule with a pattern, an enum or a bound, or in a template`;
    return new TemplateError("UNENFORCED_RULE", reason, { path: ["values", ...path] });
  });
  return [...new Map(warnings.map((warning) => [warning.message, warning])).values()];
}

function unenforced(schema: JsonSchema): string[] {
  const rules = Object.keys(schema).flatMap((keyword) => {
    if (RULES.has(keyword)) return schema.$ref ? [`"${keyword}" beside a $ref`] : [];
    if (ANNOTATIONS.has(keyword)) return [];
    if (FOREIGN_RULES.has(keyword)) return [`"${keyword}", which draft 7 of JSON Schema lacks`];
    const meant = [...RULES].find((rule) => rule.length > 5 && distance(rule, keyword) === 1);
    return meant ? [`"${keyword}" (did you mean "${meant}"?)`] : [];
  });
  if (Array.isArray(schema.items) && schema.items.some((item) => asSchema(item).default !== undefined)) {
    rules.push("the default of a tuple's item");
  }
  // Libraries name a format, and hold it in a pattern.
  const hasPattern = [schema, ...(schema.allOf ?? [])].some((part) => asSchema(part).pattern);
  if (hasPattern || typeNames(schema)?.includes("string") === false) return rules;
  const { format, contentEncoding, contentMediaType } = schema;
  if (typeof format === "string" && !FORMATS.has(format)) rules.push(`the format "${format}"`);
  if (contentEncoding) rules.push(`the encoding "${contentEncoding}"`);
  if (contentMediaType) rules.push(`the media type "${contentMediaType}"`);
  return rules;
}
