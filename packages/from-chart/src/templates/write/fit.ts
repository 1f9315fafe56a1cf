import type { ValuePath } from "../conversion.js";
import { type Field, fieldAt, hasField, requiredKeys } from "../kubernetes/fields.js";
import { ABSENT, compilerType, optionsOf, type Type } from "./types.js";

/**
 * Why TypeScript would refuse a type in a field, if it would. A value of the chart always fits: where its default's
 * type does not, its path is added to `untyped`.
 */
export function misfit(
  type: Type,
  field: Field | undefined,
  untyped: ValuePath[],
  place = "",
): string | undefined {
  if (!field) return undefined;
  for (const option of optionsOf(type)) {
    const reason = misfitOfOne(option, field, untyped, place);
    if (reason) return reason;
  }
  return undefined;
}

function misfitOfOne(type: Type, field: Field, untyped: ValuePath[], place: string): string | undefined {
  const wrong = `${place} is not of the type that Kubernetes gives it`;
  switch (type.kind) {
    case "absent":
    case "union":
      return undefined;
    case "declared": {
      const own = compilerType(type);
      if (type.path && own && misfit(own, field, untyped)) untyped.push(type.path);
      return undefined;
    }
    case "string":
      if (field.kind !== "string") return field.kind === "scalar" ? undefined : wrong;
      return !field.words || field.words.some((word) => word === type.constant) ? undefined : wrong;
    case "integer":
    case "number":
      return ["integer", "number", "scalar"].includes(field.kind) ? undefined : wrong;
    case "boolean":
      return field.kind === "boolean" ? undefined : wrong;
    case "list":
      return field.kind === "array" ? misfit(type.item, field.item, untyped, `${place}[]`) : wrong;
    case "map":
      return field.kind === "map" || field.kind === "object"
        ? misfitOfMap(type, field, untyped, place)
        : wrong;
  }
}

function misfitOfMap(
  { fields, rest }: Type & { kind: "map" },
  field: Field,
  untyped: ValuePath[],
  place: string,
): string | undefined {
  const at = (key: string): string => (place ? `${place}.${key}` : key);
  for (const [key, type] of fields) {
    if (!hasField(field, key)) return `Kubernetes has no field ${at(key)}`;
    const reason = misfit(type, fieldAt(field, key), untyped, at(key));
    if (reason) return reason;
  }
  const missing = requiredKeys(field).find((key) => optionsOf(fields.get(key) ?? ABSENT).includes(ABSENT));
  if (missing) return `the required field ${at(missing)} may be absent`;
  return rest && field.kind === "map" ? misfit(rest, field.item, untyped, at("*")) : undefined;
}
