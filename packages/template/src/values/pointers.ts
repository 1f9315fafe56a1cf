import type { Path } from "@helmgen/core";
import type { JsonSchema } from "../typing/schema.js";

/** The JSON Pointer from a chart's schema to the schema of the value at `path`. */
export function pointerTo(path: Path): string {
  const escaped = path.map((key) =>
    encodeURIComponent(String(key).replaceAll("~", "~0").replaceAll("/", "~1")),
  );
  return escaped.map((key) => `/properties/${key}`).join("");
}

/** What a local `$ref` names, or `undefined`. */
export function resolve(reference: string, document: JsonSchema): unknown {
  let at: unknown = document;
  for (const step of reference.split("/").slice(1)) {
    const key = decodeURIComponent(step).replaceAll("~1", "/").replaceAll("~0", "~");
    at =
      typeof at === "object" && at !== null && Object.hasOwn(at, key) ? (at as JsonSchema)[key] : undefined;
  }
  return at;
}

/** The schema that a bare reference stands for, under the reference's own keywords. Any other schema is itself. */
export function dereferenced(schema: JsonSchema, document: JsonSchema): JsonSchema {
  const followed = new Set<string>();
  for (let result = schema; ; ) {
    const { $ref, allOf, ...own } = result;
    // Draft 7 ignores what stands beside a `$ref`, so libraries wrap one in `allOf` to add a default or a description.
    const reference = allOf?.length === 1 ? (allOf[0] as JsonSchema).$ref : allOf ? undefined : $ref;
    if (reference === undefined || followed.has(reference)) return result;
    followed.add(reference);
    result = { ...(resolve(reference, document) as JsonSchema | undefined), ...own };
  }
}
