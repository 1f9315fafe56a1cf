import { remember } from "./remember.js";
import { isKeyed, type ValueType } from "./types.js";

/** Marks the schema of a map in which a null entry means no entry, also where the map is printed whole. */
export const NULL_REMOVES: unique symbol = Symbol.for("helmgen.template.nullRemoves");

export function dropsNull(type: ValueType): boolean {
  if (!isKeyed(type)) return false;
  if (type.schema && NULL_REMOVES in type.schema) return true;
  return remember(dropping, type, () => type.sources?.some(dropsNull) ?? false);
}

const dropping = new WeakMap<ValueType, boolean>();

/** Whether an object declares a key that may be null, which then counts as absent. */
export function hasOptionalKey({ fields }: ValueType): boolean {
  for (const field of fields?.values() ?? []) if (field.nullable) return true;
  return false;
}

export function hasRequiredKey({ fields }: ValueType): boolean {
  for (const field of fields?.values() ?? []) if (!field.nullable) return true;
  return false;
}

const objects = new WeakMap<ValueType, boolean>();

/** Whether a value may have come from an object with such a key. */
export function mayBeObject(type: ValueType): boolean {
  if (!isUntyped(type) && hasOptionalKey(type)) return true;
  if (type.kind !== "any" && type.kind !== "map") return false;
  return remember(objects, type, () => type.sources?.some(mayBeObject) ?? false);
}

/** Whether a type is `any`, or that of a parameter for a map whose argument is. */
export function isUntyped(type: ValueType): boolean {
  const [argument] = type.kind === "map" && type.parameter ? (type.sources ?? []) : [];
  return argument ? isUntyped(argument) : type.kind === "any";
}
