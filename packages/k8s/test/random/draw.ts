import { validate } from "@cfworker/json-schema";
import { NUMBERS, STRUCTURES, TEXTS } from "./pools.js";

const isMap = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const accepts = (schema, value) => validate(value, schema, "7", {}, true).valid;

/** What a template sees: Helm lays `given` over `defaults`, and drops a null only where it hides a default. */
function merged(defaults, given) {
  if (!isMap(defaults) || !isMap(given)) return given;
  const entries = Object.entries(given).map(([key, value]) => [key, merged(defaults[key], value)]);
  const all = Object.entries({ ...defaults, ...Object.fromEntries(entries) });
  return Object.fromEntries(all.filter(([key, value]) => value !== null || !(key in defaults)));
}

/** The first of some tries that the schema accepts, or `undefined`. */
function accepted(schema, make) {
  for (let tries = 0; tries < 40; tries++) {
    const value = make();
    if (value !== undefined && accepts(schema, value)) return value;
  }
}

/** A value for a schema. Only the schema's types guide it, so it finds whatever the other keywords let through. */
function valueFor(random, schema, key) {
  return accepted(schema, () => {
    if (schema.enum) return random.pick(schema.enum);
    const types = [schema.type ?? "string"].flat();
    const type = random.pick(random.chance(0.8) ? types.filter((name) => name !== "null") : types);
    if (type === "null") return null;
    if (type === "boolean") return random.chance(0.7);
    if (type === "string") return random.pick(TEXTS);
    if (type === "array")
      return random
        .many(0, 2, () => valueFor(random, schema.items, key))
        .filter((item) => item !== undefined);
    return type === "object" ? mapFor(random, schema, key) : random.pick(NUMBERS);
  });
}

function mapFor(random, schema, key) {
  if (key in STRUCTURES) return random.pick(STRUCTURES[key]);
  const { properties = {}, required = [], additionalProperties: rest, propertyNames = {} } = schema;
  const named = Object.entries(properties).filter(([name]) => required.includes(name) || random.chance());
  const others = isMap(rest)
    ? random.many(0, 3, () => [accepted(propertyNames, () => random.pick(TEXTS)), rest])
    : [];
  const entries = [...named, ...others].map(([name, part]) => [name, valueFor(random, part, name)]);
  return Object.fromEntries(entries.filter((entry) => !entry.includes(undefined)));
}

/** `given` with one value drawn anew, somewhere below. */
function changed(random, schema, given, name) {
  const keys = Object.keys(schema.properties ?? {}).filter((key) => !["global", "tags"].includes(key));
  if (keys.length === 0 || (name && random.chance(0.1))) return valueFor(random, schema, name);
  const key = random.pick(keys);
  const value = changed(random, schema.properties[key], given?.[key], key);
  return value === undefined ? given : { ...given, [key]: value };
}

/** An installer's values that the chart's schema accepts: a walk from the defaults, one accepted change at a time. */
export function drawValues(random, schema, defaults, isInScope = () => true) {
  const { enabled: _, ...properties } = schema.properties;
  let given = {};
  for (let steps = random.int(1, 16); steps > 0; steps--) {
    const next = changed(random, { properties }, given) ?? given;
    const all = merged(defaults, next);
    if (accepts(schema, all) && isInScope(all)) given = next;
  }
  return given;
}
