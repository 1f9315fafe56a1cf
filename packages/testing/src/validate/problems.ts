import { closest, distance } from "fastest-levenshtein";
import type { Problem } from "../read/yaml.js";
import type { Field } from "./field.js";

/** A problem that may know what would mend it. */
export interface SchemaProblem extends Problem {
  /** The id of the rule that is broken, unless it is the schema. */
  readonly rule?: string;
  /** The JSON types, or else the values, that the field takes. */
  readonly types?: readonly string[];
  readonly allowed?: readonly unknown[];
  /** A value that the field takes, or a pattern for one. */
  readonly example?: string;
  readonly pattern?: string;
  /** The field that is missing. */
  readonly missing?: string;
  /** The fields that could stand in place of an unknown one. */
  readonly known?: readonly string[];
  /**
   * The fields that decide it, its own first. It is given where a made-up value in one of them may be all that is wrong,
   * as when a made-up mount has no volume.
   */
  readonly involves?: readonly Field[];
}

/** The one of `known` that `name` is likely a slip for. */
export function nearest(name: string, known: readonly string[]): string | undefined {
  const best = closest(name, known);
  return best && distance(name, best) <= Math.max(2, name.length / 3) ? best : undefined;
}

/** `source` says what the schema is of, if a newer one may have more fields. */
export function unknownField(field: Field, known: readonly string[], source?: string): SchemaProblem {
  const meant = nearest(field.key, known);
  // A new field is often named after an old one, so only a very near miss is surely a slip.
  const mayBeNewer = source && (!meant || distance(field.key, meant) > 2);
  const hint = `${mayBeNewer ? `, unless it is newer than ${source}` : ""}${meant ? `; did you mean "${meant}"?` : ""}`;
  const message = `there is no field "${field.key}" here${hint}`;
  return { code: "UNKNOWN_FIELD", message, path: field.path, known };
}

export function missingField({ path }: Field, missing: string): SchemaProblem {
  return { code: "MISSING_FIELD", message: `the field "${missing}" is required`, path, missing };
}

/** A value as it stands in a message. */
export function shown(value: unknown): string {
  const text = JSON.stringify(value) ?? "nothing";
  return text.length > 80 ? `${text.slice(0, 77)}…` : text;
}
