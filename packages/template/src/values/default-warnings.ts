import { type HelmgenError, type Mapping, walk } from "@helmgen/core";
import { TemplateError } from "../errors.js";
import type { JsonSchema } from "../typing/schema.js";
import { isRecord, typeNames } from "./keywords.js";
import { jsonCopy } from "./plain.js";
import { typeNameOf } from "./schema-type.js";
import type { Located } from "./traverse.js";
import { refusal, withoutNullKeys } from "./validate.js";

/** A warning for each default that its own schema refuses. It is no error, since an installer may have to replace it. */
export function defaultWarnings(schemas: readonly Located[], document: JsonSchema): HelmgenError[] {
  return schemas.flatMap(({ schema, path }) => {
    if (schema.default === undefined || isPlain(schema)) return [];
    const preset = jsonCopy(schema.default);
    const cause =
      refusal(preset, schema, document) ??
      (isRecord(preset) ? refusal(withoutNullKeys(preset), schema, document) : undefined);
    if (cause === undefined) return [];
    const reason = `the default ${excerpt(preset)} does not pass its own schema: ${cause}`;
    return new TemplateError("INVALID_DEFAULT", reason, { path: ["values", ...path] });
  });
}

/** Helm 3 passes the values through YAML before it checks them, without the escapes that these characters need. */
const REFUSED_BY_HELM_3 = /[\x7f-\x84\x86-\x9f\ufffe\uffff]/;

/** A warning for each string in values.yaml with which Helm 3 refuses to render the chart. */
export function characterWarnings(tree: Mapping): HelmgenError[] {
  const warnings: HelmgenError[] = [];
  walk(tree, (node, path) => {
    const [char] = REFUSED_BY_HELM_3.exec(`${path.at(-1)}${node.kind === "scalar" ? node.value : ""}`) ?? [];
    if (!char) return;
    const name = `U+${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
    const reason =
      `some versions of Helm 3 refuse all values if one holds the character ${name}; ` +
      "make this value optional, and give its default with fallback() in the template";
    warnings.push(new TemplateError("INVALID_DEFAULT", reason, { path: ["values", ...path] }));
  });
  return warnings;
}

/** Most keys have a type and a default of that type, and no rule to check. An empty default meets any rule for members. */
function isPlain(schema: JsonSchema): boolean {
  const { default: preset } = schema;
  const isEmpty = typeof preset === "object" && preset !== null && Object.keys(preset).length === 0;
  const isNoRule = (keyword: string): boolean =>
    /^(?:type|default|description)$/.test(keyword) ||
    (isEmpty && /^(?:items|additionalProperties|propertyNames)$/.test(keyword));
  return Object.keys(schema).every(isNoRule) && typeNames(schema)?.includes(typeNameOf(preset)) === true;
}

function excerpt(value: unknown): string {
  const text = JSON.stringify(value);
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}
