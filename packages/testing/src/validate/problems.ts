import type { Path } from "@helmgen/core";
import { closest, distance } from "fastest-levenshtein";
import type { Problem } from "../read/yaml.js";

/** A problem that may know what would mend it. */
export interface SchemaProblem extends Problem {
  /** The JSON types, or else the values, that the field takes. */
  readonly types?: readonly string[];
  readonly allowed?: readonly unknown[];
  /** The field that is missing. */
  readonly missing?: string;
  /** The fields that could stand in place of an unknown one. */
  readonly known?: readonly string[];
}

export function unknownField(parent: Path, name: string, known: readonly string[]): SchemaProblem {
  const nearest = closest(name, known);
  const hint =
    nearest && distance(name, nearest) <= Math.max(2, name.length / 3) ? `; did you mean "${nearest}"?` : "";
  return {
    code: "UNKNOWN_FIELD",
    message: `there is no field "${name}" here${hint}`,
    path: [...parent, name],
    known,
  };
}

export function missingField(path: Path, missing: string): SchemaProblem {
  return { code: "MISSING_FIELD", message: `the field "${missing}" is required`, path, missing };
}

export function shown(value: unknown): string {
  const text = JSON.stringify(value) ?? "nothing";
  return text.length > 80 ? `${text.slice(0, 77)}…` : text;
}

/** The path that a JSON Pointer names in `data`. */
export function pathOf(pointer: string, data: unknown): Path {
  let at = data;
  return pointer
    .split("/")
    .slice(1)
    .map((token) => {
      const step = Array.isArray(at) ? Number(token) : token.replaceAll("~1", "/").replaceAll("~0", "~");
      at = (at as Record<string | number, unknown> | undefined)?.[step];
      return step;
    });
}
