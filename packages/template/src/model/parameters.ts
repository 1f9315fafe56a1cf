import { DEEPEST, type Default, defaultsAt, holdsDefaults } from "./defaults.js";
import { dropsNull, mayBeObject } from "./marks.js";
import { remember } from "./remember.js";
import {
  ANY,
  contentOf,
  fieldNames,
  isCollection,
  isKeyed,
  isNumeric,
  LazyType,
  memberOf,
  NOTHING,
  NUMBER,
  type ValueType,
  withNullable,
} from "./types.js";

// TypeScript lets an argument be more than its parameter declares: a fraction for an integer, an object with more keys.
// The body of a named template is then compiled for the wider type.

const widened = new WeakMap<ValueType, WeakMap<ValueType, ValueType>>();

/** The type that a parameter has for an argument. It is `parameter` itself where that says all that there is to know. */
export function parameterType(parameter: ValueType, argument: ValueType): ValueType {
  return remember(
    remember(widened, parameter, () => new WeakMap()),
    argument,
    () => {
      if (fits(argument, parameter, 0)) return parameter;
      const nullable = argument.nullable || parameter.nullable;
      const given = argument.kind === "any" && parameter.kind !== "any" ? loosened(parameter) : argument;
      if (!isCollection(given) && given.kind !== "any")
        return withNullable(fits(withNullable(given, false), parameter, 0) ? parameter : given, nullable);
      // An object that is absent is an empty map to a parameter that is declared as one.
      const kind = parameter.kind === "map" && isKeyed(given) && nullable ? "map" : given.kind;
      return new LazyType(kind, nullable, undefined, () => ({
        // An untyped argument is laid out as its parameter is, but its members bring their own defaults.
        ...membersFor(parameter, given, holdsDefaults(argument) ? argument : given),
        sources: [argument],
        parameter,
      }));
    },
  );
}

function membersFor(
  parameter: ValueType,
  layout: ValueType,
  argument: ValueType,
): Pick<ValueType, "item" | "fields"> {
  const fields = new Map<string, ValueType>();
  for (const key of isKeyed(layout) ? fieldNames([parameter, layout]) : []) {
    const [declared, given = NOTHING] = [memberOf(parameter, key), memberOf(argument, key)];
    fields.set(key, declared ? parameterType(declared, given) : given);
  }
  const item = layout.item && (argument.item ?? contentOf(argument));
  return { fields, item: item && parameter.item ? parameterType(parameter.item, item) : item };
}

/** All that TypeScript takes for a type: any number for an integer, and more keys in an object. */
export function loosened(type: ValueType): ValueType {
  if (type.kind === "integer") return new LazyType("number", type.nullable, type.schema, NUMBER);
  if (!isCollection(type)) return type;
  return new LazyType(type.kind, type.nullable, type.schema, () => ({
    item: loosened(type.item ?? ANY),
    fields: type.fields && new Map([...type.fields].map(([key, field]) => [key, loosened(field)])),
    sources: type.sources?.map(loosened),
  }));
}

function fits(argument: ValueType, parameter: ValueType, depth: number): boolean {
  if (argument === parameter || depth > DEEPEST) return true;
  if (argument.nullable && !parameter.nullable) return false;
  if (argument.kind === "never") return true;
  if (parameter.kind === "any")
    return !holdsDefaults(argument) && !dropsNull(argument) && !mayBeObject(argument);
  if (argument.kind === "any") return parameter.kind === "scalar";
  if (!isCollection(parameter)) {
    if (parameter.kind === "scalar") return !isCollection(argument);
    return argument.kind === parameter.kind || (parameter.kind === "number" && isNumeric(argument));
  }
  if (dropsNull(argument) && !dropsNull(parameter)) return false;
  if (parameter.kind === "list")
    return argument.kind === "list" && fits(argument.item ?? ANY, contentOf(parameter), depth + 1);
  return isKeyed(argument) && entriesFit(argument, parameter, depth + 1);
}

function entriesFit(argument: ValueType, parameter: ValueType, depth: number): boolean {
  if (argument.item && !(parameter.item && fits(argument.item, parameter.item, depth))) return false;
  if (parameter.kind === "map" && mayBeObject(argument)) return false;
  return [...fieldNames([parameter, argument])].every((key) => {
    const declared = parameter.fields?.get(key) ?? parameter.item;
    if (!declared || !fits(memberOf(argument, key) ?? NOTHING, declared, depth)) return false;
    return hasSameDefault(argument, parameter, key);
  });
}

/** The keys, at any depth, for which an argument has a default that its parameter does not. */
export function defaultsBeyond(argument: ValueType, parameter: ValueType = ANY, depth = 0): string[] {
  if (depth > DEEPEST || !holdsDefaults(argument)) return [];
  const { sources, fields = [], item } = argument;
  if (sources) return sources.flatMap((source) => defaultsBeyond(source, parameter, depth + 1));
  const inFields = [...fields].flatMap(([key, field]) => [
    ...(hasSameDefault(argument, parameter, key) ? [] : [key]),
    ...defaultsBeyond(field, memberOf(parameter, key), depth + 1),
  ]);
  return item ? [...inFields, ...defaultsBeyond(item, contentOf(parameter), depth + 1)] : inFields;
}

function hasSameDefault(argument: ValueType, parameter: ValueType, key: string): boolean {
  const [own, ...others] = defaultsAt(parameter, [key]);
  return defaultsAt(argument, [key]).every((given) => !given || (others.length === 0 && isSame(given, own)));
}

function isSame(a: Default, b: Default | undefined): boolean {
  return a.nullable === b?.nullable && JSON.stringify(a.value) === JSON.stringify(b.value);
}
