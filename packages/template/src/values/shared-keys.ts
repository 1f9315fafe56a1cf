import type { ValueType } from "../model/types.js";
import type { JsonSchema } from "../typing/schema.js";
import { asSchema, defined, isRecord, mapEntries } from "./keywords.js";
import { pointerTo, resolve } from "./pointers.js";

const OPENED = Symbol.for("helmgen.template.opened");

/**
 * Whether an object was declared closed, and holds other keys only because Helm merges them in. To name an undeclared
 * key of it is still a mistake.
 */
export function isDeclaredClosed({ schema }: ValueType): boolean {
  return schema !== undefined && OPENED in schema;
}

/** A chart's schema with what its root admits undeclared, for its type: `global`, `enabled`, `tags`, `x-*`, subcharts. */
export function openRoot(document: JsonSchema): JsonSchema {
  const isClosed = document.additionalProperties === false && !document.patternProperties;
  return isClosed ? defined({ ...document, additionalProperties: true, [OPENED]: true }) : document;
}

/**
 * A chart's schema, open under each of `keys` that it declares. Helm merges other charts' values into `global` and a
 * subchart's key, map by map at any depth. It never merges lists, so their items stay as they are declared.
 */
export function openKeys(document: JsonSchema, keys: readonly string[]): JsonSchema {
  const { properties } = document;
  if (!properties || !keys.some((key) => Object.hasOwn(properties, key))) return document;
  return {
    ...document,
    properties: mapEntries(properties, (schema, key) =>
      keys.includes(key) ? openKey(asSchema(schema), `#${pointerTo([key])}/`, document) : schema,
    ),
  };
}

function openKey(declared: JsonSchema, home: string, document: JsonSchema): JsonSchema {
  const open = (schema: JsonSchema, isTop: boolean, followed: readonly string[]): JsonSchema => {
    const { $ref, oneOf, additionalProperties: rest } = schema;
    // What is defined under the key is opened where it stands. What is defined elsewhere serves other keys too.
    if ($ref && !`${$ref}/`.startsWith(home) && !followed.includes($ref)) {
      const target = defined({ ...asSchema(resolve($ref, document)), ...schema, $ref: undefined });
      return open(target, isTop, [...followed, $ref]);
    }
    const same = (option: JsonSchema | boolean): unknown =>
      isRecord(option) ? open(option, isTop, followed) : option;
    const below = (child: unknown): unknown => (isRecord(child) ? open(child, false, followed) : child);
    const eachBelow = (children: unknown): unknown =>
      isRecord(children) ? mapEntries(children, below) : undefined;
    // A map's type of value is a rule for each key, whoever sets it. The key itself gets whatever the subchart has.
    const keepsRest = !isTop && !schema.properties && rest !== false;
    // Once they are open, a value may fit several members of a `oneOf`.
    const loosens = oneOf && !schema.anyOf;
    return defined({
      ...schema,
      properties: eachBelow(schema.properties),
      patternProperties: eachBelow(schema.patternProperties),
      definitions: eachBelow(schema.definitions),
      $defs: eachBelow(schema.$defs),
      additionalProperties: keepsRest ? below(rest) : undefined,
      propertyNames: isTop ? undefined : schema.propertyNames,
      allOf: schema.allOf?.map(same),
      anyOf: (loosens ? oneOf : schema.anyOf)?.map(same),
      oneOf: loosens ? undefined : oneOf,
      [OPENED]: rest === false && !schema.patternProperties ? true : undefined,
    });
  };
  return open(declared, true, []);
}
