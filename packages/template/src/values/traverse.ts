import type { Path } from "@helmgen/core";
import type { JsonSchema } from "../typing/schema.js";
import { isRecord, mapEntries } from "./keywords.js";

const HOLDS_ONE = [
  "items",
  "additionalItems",
  "additionalProperties",
  "contains",
  "propertyNames",
  "not",
  "if",
  "then",
  "else",
];
const HOLDS_LIST = ["items", "anyOf", "oneOf", "allOf"];
const HOLDS_MAP = ["properties", "patternProperties", "definitions", "$defs", "dependencies"];
const ABOUT_MEMBERS = [
  "additionalItems",
  "contains",
  "additionalProperties",
  "patternProperties",
  "propertyNames",
];

/** Where a schema stands inside another. */
export interface Place {
  /** The value that it is about. `*` stands for any item of a list, or any entry of a map. */
  readonly path: Path;
  /** The keywords that lead to it, outermost first. */
  readonly keywords: readonly string[];
}

/** A schema inside another, and the value that it is about. */
export interface Located {
  readonly schema: JsonSchema;
  readonly path: Path;
}

const TOP: Place = { path: [], keywords: [] };

/** A copy of a schema with `map` applied to each schema inside it, innermost first, and then to the whole. */
export function mapSchema(
  schema: JsonSchema,
  map: (schema: JsonSchema, place: Place) => JsonSchema,
  place: Place = TOP,
): JsonSchema {
  const result: Record<string, unknown> = { ...schema };
  for (const keyword of Object.keys(schema)) {
    const value = schema[keyword];
    if (typeof value !== "object") continue;
    result[keyword] = mapInner(keyword, value, (child, key) =>
      isRecord(child) ? mapSchema(child, map, placeBelow(place, keyword, key)) : child,
    );
  }
  return map(result, place);
}

/** A schema and all those inside it, outermost first, each with the value that it is about. */
export function schemasIn(document: JsonSchema): Located[] {
  const found: Located[] = [];
  const visit = (schema: JsonSchema, place: Place): void => {
    found.push({ schema, path: place.path });
    for (const keyword of Object.keys(schema)) {
      const value = schema[keyword];
      if (typeof value !== "object") continue;
      mapInner(
        keyword,
        value,
        (child, key) => isRecord(child) && visit(child, placeBelow(place, keyword, key)),
      );
    }
  };
  visit(document, TOP);
  return found;
}

/** A keyword's value, with `map` applied to each schema that it holds. */
function mapInner(
  keyword: string,
  value: unknown,
  map: (child: unknown, key?: string | number) => unknown,
): unknown {
  if (Array.isArray(value) && HOLDS_LIST.includes(keyword)) return value.map(map);
  if (HOLDS_ONE.includes(keyword)) return map(value);
  return isRecord(value) && HOLDS_MAP.includes(keyword) ? mapEntries(value, map) : value;
}

function placeBelow({ path, keywords }: Place, keyword: string, key: string | number = "*"): Place {
  const isNamed = keyword === "properties" || keyword === "items";
  const steps = isNamed ? [key] : ABOUT_MEMBERS.includes(keyword) ? ["*"] : [];
  return { path: [...path, ...steps], keywords: [...keywords, keyword] };
}
