import type { Path } from "@helmgen/core";
import { TemplateError } from "../errors.js";
import type { JsonSchema } from "../typing/schema.js";
import { asSchema } from "./keywords.js";
import { pointerTo } from "./pointers.js";
import { mapSchema } from "./traverse.js";

/** A schema that stood alone, as a part of the chart's: its references lead from the root, through `path`. */
export function anchored(source: JsonSchema, path: Path): JsonSchema {
  return mapSchema(source, ({ $id: _id, $schema: _draft, ...schema }) => {
    if (typeof schema.$ref !== "string") return schema;
    if (/^#(?:\/|$)/.test(schema.$ref))
      return { ...schema, $ref: `#${pointerTo(path)}${schema.$ref.slice(1)}` };
    const reason = `Helm would fetch ${schema.$ref} at each install; put that schema under definitions`;
    throw new TemplateError("INVALID_SCHEMA", reason, { path });
  });
}

/**
 * A schema whose references to itself lead to a copy under `definitions`. The top of a recursive value has its defaults
 * in values.yaml and may be optional, and neither is true of the values nested in it.
 */
export function withOwnCopy(source: JsonSchema): JsonSchema {
  let isRecursive = false;
  const redirected = mapSchema(source, (schema) => {
    isRecursive ||= schema.$ref === "#";
    return schema.$ref === "#" ? { ...schema, $ref: "#/definitions/__self" } : schema;
  });
  if (!isRecursive) return source;
  const { definitions, $defs: _, ...copy } = redirected;
  return { ...redirected, definitions: { ...asSchema(definitions), __self: copy } };
}
