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
