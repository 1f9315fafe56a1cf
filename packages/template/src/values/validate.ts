import { type Schema, validate } from "@cfworker/json-schema";
import type { JsonSchema } from "../typing/schema.js";
import { isRecord, mapEntries } from "./keywords.js";
import { resolve } from "./pointers.js";

/** Why a part of `document` refuses a value, or `undefined`. What only Go can judge, such as `\p{Greek}`, passes. */
export function refusal(
  value: unknown,
  schema: JsonSchema | boolean,
  document: JsonSchema,
): string | undefined {
  const references = new Proxy({}, { get: (_, reference: string) => resolve(reference, document) ?? true });
  try {
    const { errors } = validate(value, schema as Schema, "7", references);
    // The first errors only say that a part is wrong.
    const cause =
      errors.find(({ keyword }) => !/^(?:properties|items|\$ref|allOf)$/.test(keyword)) ?? errors[0];
    return cause && [cause.instanceLocation.slice(2), cause.error].filter(Boolean).join(": ");
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** A default as Helm 4.2 reads it from values.yaml, where maps outside lists lose their null keys. */
export function withoutNullKeys(value: unknown): unknown {
  if (!isRecord(value)) return value;
  return mapEntries(
    Object.fromEntries(Object.entries(value).filter(([, part]) => part !== null)),
    withoutNullKeys,
  );
}
