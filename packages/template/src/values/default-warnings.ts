import { HelmgenError } from "@helmgen/core";
import type { JsonSchema } from "../typing/schema.js";
import { isRecord, mapSchema } from "./keywords.js";
import { jsonCopy } from "./plain.js";
import { refusal, withoutNullKeys } from "./validate.js";

/** A warning for each default that its own schema refuses. It is no error, since an installer may have to replace it. */
export function defaultWarnings(document: JsonSchema): HelmgenError[] {
  const warnings: HelmgenError[] = [];
  mapSchema(document, (schema, { path }) => {
    const preset = jsonCopy(schema.default);
    if (preset === undefined) return schema;
    const cause =
      refusal(preset, schema, document) ??
      (isRecord(preset) ? refusal(withoutNullKeys(preset), schema, document) : undefined);
    if (cause === undefined) return schema;
    const reason = `the default ${excerpt(preset)} does not pass its own schema: ${cause}`;
    warnings.push(new HelmgenError("INVALID_DEFAULT", reason, { path: ["values", ...path] }));
    return schema;
  });
  return warnings;
}

function excerpt(value: unknown): string {
  const text = JSON.stringify(value);
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}
