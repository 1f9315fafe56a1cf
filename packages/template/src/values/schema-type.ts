import {
  ANY,
  type Kind,
  LazyType,
  NEVER,
  NOTHING,
  unify,
  type ValueType,
  withNullable,
} from "../model/types.js";
import type { JsonSchema } from "../typing/schema.js";
import { admitsNull, alternatives, asSchema, typeNames } from "./keywords.js";
import { resolve } from "./pointers.js";

export { IMPLIED } from "../model/defaults.js";

/** The type of the values that a schema accepts. Its parts are read when asked for, so it may refer to itself. */
export function typeOfSchema(document: JsonSchema): ValueType {
  const types = new Map<JsonSchema, ValueType>();

  const read = (source: unknown): ValueType => {
    const schema = asSchema(source);
    let type = types.get(schema);
    if (!type) {
      // What a schema that is only a reference to itself comes to.
      types.set(schema, ANY);
      const fresh = readFresh(schema);
      type = new LazyType(fresh.kind, fresh.nullable, schema, fresh);
      types.set(schema, type);
    }
    return type;
  };

  const readFresh = (schema: JsonSchema): ValueType => {
    if (schema.$ref) return read(resolve(schema.$ref, document));
    const constants = "const" in schema ? [schema.const] : schema.enum;
    const names = constants?.map(typeNameOf) ?? typeNames(schema);
    if (names) return withNullable(unify(names.map((name) => named(name, schema))), admitsNull(schema));
    const options = alternatives(schema);
    if (options) return unify(options.map(read));
    const [only, second] = schema.allOf ?? [];
    if (only && !second) return read(only);
    return schema.properties ? withNullable(named("object", schema), true) : ANY;
  };

  const named = (name: string, schema: JsonSchema): ValueType => {
    if (name === "null") return NOTHING;
    if (name === "array") return new LazyType("list", false, schema, () => ({ item: itemType(schema) }));
    if (name !== "object") return { kind: name as Kind, nullable: false };
    const declares = Object.keys(schema.properties ?? {}).length > 0;
    return new LazyType(declares ? "object" : "map", false, schema, () => ({
      item: restType(schema),
      fields: fieldTypes(schema),
    }));
  };

  const itemType = ({ items, additionalItems }: JsonSchema): ValueType =>
    Array.isArray(items)
      ? unify([...items.map(read), additionalItems === false ? NEVER : read(additionalItems)])
      : read(items);

  const restType = ({ additionalProperties, patternProperties = {} }: JsonSchema): ValueType | undefined => {
    const rest = [...Object.values(patternProperties), additionalProperties].filter((part) => part !== false);
    return rest.length > 0 ? unify(rest.map(read)) : undefined;
  };

  const fieldTypes = ({ properties = {}, required = [] }: JsonSchema): Map<string, ValueType> => {
    const needed = new Set(required);
    const fields = new Map<string, ValueType>();
    for (const key of Object.keys(properties)) {
      const type = read(properties[key]);
      fields.set(key, needed.has(key) ? type : withNullable(type, true));
    }
    return fields;
  };

  return read(document);
}

export function typeNameOf(value: unknown): string {
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  return Number.isSafeInteger(value) ? "integer" : typeof value;
}
