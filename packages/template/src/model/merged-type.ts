import { defaultsOf } from "./defaults.js";
import {
  contentOf,
  fieldNames,
  isKeyed,
  LazyType,
  mapOf,
  NEVER,
  NO_ENTRIES,
  unify,
  type ValueType,
  withNullable,
} from "./types.js";

/** As `combine`, worked out when it is first read. */
export function mergedType(types: readonly ValueType[]): ValueType {
  return new LazyType("object", false, undefined, () => combine(types));
}

/** The type of a mapping that has the entries of all of `types`, where later ones win. */
export function combine(types: readonly ValueType[]): ValueType {
  const given = types.filter((type) => type.kind !== "never");
  // A part that is absent gives no defaults. Nor does one with a null in place of a default, which a merge may drop.
  const mayLackDefaults = given.some((type) => type.nullable || takesNullForDefault(type));
  const sources = mayLackDefaults ? [...given, NO_ENTRIES] : given;
  const parts = given.map((type) => (isKeyed(type) ? type : mapOf(contentOf(type))));
  const fields = new Map<string, ValueType>();
  for (const name of fieldNames(parts)) {
    const candidates = parts.map((part) => part.fields?.get(name) ?? part.item ?? NEVER);
    const sure = parts.some((part) => !part.nullable && part.fields?.get(name)?.nullable === false);
    const unified = unify(candidates);
    fields.set(name, withNullable(unified, !sure || parts.some((part) => part.item?.nullable)));
  }
  const items = parts.flatMap((part) => part.item ?? []);
  return {
    kind: "object",
    nullable: false,
    sources,
    fields,
    item: items.length > 0 ? unify(items) : undefined,
  };
}

function takesNullForDefault(type: ValueType): boolean {
  return [...fieldNames([type])].some((key) => defaultsOf(type, key).some((preset) => preset?.nullable));
}
