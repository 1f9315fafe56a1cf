import { GET, KEYS, KIND_IS, LEN, VALUES, WITHOUT } from "../functions/primitives.js";
import { call, choice, literal, nilTest, TRUE, variable } from "./make.js";
import { hasOptionalKey } from "./marks.js";
import { field } from "./read.js";
import { loop } from "./structure.js";
import type { Term } from "./terms.js";
import { isPath } from "./traverse.js";
import { ANY, listOf, STRING } from "./types.js";

// An installer's null under a key that an object declares means that the key is absent. Go's functions see an entry.

/** The values of a map that are not null, in no order. */
export function valuesGiven(map: Term): Term {
  return call(
    { ...WITHOUT, proves: () => [map, "truthy"] },
    call(map.type.kind === "any" ? { ...VALUES, fallible: true } : VALUES, map),
    literal(null),
  );
}

/** Whether a map has an entry under `key` that is not null. */
export function hasGiven(map: Term, key: Term): Term {
  return nilTest("present", key.kind === "literal" ? field(map, `${key.value}`) : call(GET, map, key));
}

/** The keys of an object under which there is no null, in no order. */
export function keysGiven(object: Term): Term {
  if (!hasOptionalKey(object.type) || (object.type.item?.nullable && !isPath(object))) {
    const [key, value] = [variable("key", "a key", STRING), variable("value", "a value", ANY)];
    return loop(object, value, key, choice(nilTest("present", value), key));
  }
  const optional = [...(object.type.fields ?? [])].filter(([, { nullable }]) => nullable);
  const nulls = optional.map(([key]) => choice(hasGiven(object, literal(key)), literal(null), literal(key)));
  return { ...call(WITHOUT, call(KEYS, object), ...nulls), type: listOf(STRING) };
}

export function isMap(value: Term): Term {
  return value.type.kind === "any" ? call(KIND_IS, literal("map"), value) : TRUE;
}

/** `len`, which does not count the nulls of a map. */
export function countGiven(value: Term): Term {
  const entries = call(LEN, valuesGiven(value));
  return value.type.kind === "any" ? choice(isMap(value), entries, call(LEN, value)) : entries;
}
