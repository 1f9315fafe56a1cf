import type { Path } from "@helmgen/core";
import type { JsonSchema } from "../../typing/schema.js";
import { isRecord, mapEntries } from "../keywords.js";
import { mapSchema } from "../traverse.js";
import { type Conversion, type Draft, inputSchema, type Standard } from "./conversion.js";

/** What ArkType cannot convert, by the code that it gives each case. */
const RULES = {
  predicate: "narrow(), or a keyword that runs a function",
  domain: "a type that JSON lacks",
  unit: "a value that JSON lacks",
  proto: "an instance of a class",
  date: "a Date",
  symbolKey: "a symbol as a key",
  arrayObject: "a list's own keys",
  arrayPostfix: "the items after a tuple's rest",
};

interface Fallback {
  readonly base: Draft;
  readonly pattern: string;
  readonly flags: string;
}

/** ArkType's JSON Schema, with what ArkType leaves out of it put back or noted. */
export function fromArkType(source: Standard, conversion: Conversion): JsonSchema {
  const fallback = {
    ...mapEntries(
      RULES,
      (rule) =>
        ({ base }: Fallback) =>
          conversion.lose({ ...base }, rule),
    ),
    patternFlags: ({ base, pattern, flags }: Fallback) =>
      conversion.require({ ...base }, new RegExp(pattern, flags)),
  };
  for (const path of morphs((source as { json?: unknown }).json, [])) {
    conversion.lost.push({ path, rule: "a morph, such as pipe() or string.trim" });
  }
  // ArkType's `object` is any object, where zod's `z.object({})` is an empty one.
  return mapSchema(inputSchema(source, { fallback }), (schema) => {
    const { properties, ...rest } = schema;
    return properties && Object.keys(properties).length === 0 ? rest : schema;
  });
}

/** The places of the morphs in a type's description of itself. Its JSON Schema shows their input, and no more. */
function morphs(json: unknown, path: Path): Path[] {
  if (Array.isArray(json)) return json.flatMap((part) => morphs(part, path));
  if (!isRecord(json)) return [];
  if (json.morphs) return [path];
  if (typeof json.key === "string") return morphs(json.value, [...path, json.key]);
  return Object.entries(json).flatMap(([name, part]) =>
    name === "meta" ? [] : morphs(part, name === "sequence" || name === "index" ? [...path, "*"] : path),
  );
}
