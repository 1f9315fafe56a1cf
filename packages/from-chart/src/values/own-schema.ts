import type { JsonSchema } from "@helmgen/template";
import { childOf, isRecord } from "@helmgen/template/internal";
import { FromChartError } from "../errors.js";

/** The keywords that hold a schema or a list of them, and those that hold schemas by name. */
const NESTED =
  /^(?:items|additional(?:Items|Properties)|contains|propertyNames|not|if|then|else|(?:all|any|one)Of)$/;
const NAMED = /^(?:properties|patternProperties|dependencies)$/;
/** Helm applies no `default` of a schema, and helmgen would. The others have done their work once `$ref` is gone. */
const DROPPED = /^(?:default|\$schema|\$id|definitions|\$defs)$/;
/** References that refer to others can multiply a schema without end. */
const MOST_REFERENCES = 5000;

/** A chart's values.schema.json with each `$ref` spelt out, so that any part of it can stand alone. */
export function ownSchema(
  file: string,
  text: string | undefined,
  warn: (warning: string) => void,
): JsonSchema {
  if (!text?.trim()) return {};
  const document = parsed(file, text);
  const lost = new Set<string>();
  let references = 0;

  const read = (schema: unknown, followed: readonly string[]): unknown => {
    if (Array.isArray(schema)) return schema.map((each) => read(each, followed));
    if (!isRecord(schema)) return schema;
    const { $ref } = schema;
    if (typeof $ref === "string") {
      const target =
        followed.includes($ref) || ++references > MOST_REFERENCES ? undefined : at($ref, document);
      if (target === undefined) lost.add($ref);
      return read(target ?? {}, [...followed, $ref]);
    }
    const entries = Object.entries(schema).flatMap(([keyword, value]) => {
      if (DROPPED.test(keyword) || (keyword === "required" && !Array.isArray(value))) return [];
      if (!NAMED.test(keyword)) return [[keyword, NESTED.test(keyword) ? read(value, followed) : value]];
      const members = Object.entries(Object(value)).map(([key, member]) => [key, read(member, followed)]);
      return [[keyword, Object.fromEntries(members)]];
    });
    return Object.fromEntries(entries);
  };

  const schema = read(document, []);
  for (const reference of lost)
    warn(`${file} refers to ${reference}, which lies elsewhere or holds itself; any value is accepted there`);
  return isRecord(schema) ? schema : {};
}

function at(reference: string, document: unknown): unknown {
  if (!/^#(?:\/|$)/.test(reference)) return undefined;
  const steps = decodeURIComponent(reference).split("/").slice(1);
  return steps.reduce(
    (part, step) => childOf(part, step.replaceAll("~1", "/").replaceAll("~0", "~")),
    document,
  );
}

function parsed(file: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new FromChartError("NOT_A_CHART", `${file} is not JSON: ${(cause as Error).message}`, { cause });
  }
}
