import type { Piece } from "../evaluate/pieces.js";
import { argumentsOf, unnamed, type Value } from "../evaluate/values.js";
import type { Field } from "../kubernetes/fields.js";
import { memberSchema, valuePathOf } from "../plan/declared.js";
import type { ChartContext } from "./writer.js";

// YAML reads what a template prints: it unescapes a value between quotes, and trims or unquotes one at the end of a line.
// Installers rely on that, as when they escape the quotes of JSON for `value: "{{ .Values.json }}"`. Such a line has to
// stay as it was written. A name, a port or a word has nothing for YAML to change, so its line can become a `str`.

/** Whether these pieces print a value in which an installer may have left something for YAML to change. */
export function isRereadByYaml(
  pieces: readonly Piece[],
  field: Field | undefined,
  chart: ChartContext,
): boolean {
  const isFree = field?.kind === "string" && field.isFree === true;
  const mayChange = (value: Value): boolean => {
    const path = valuePathOf(value);
    if (!path) return passedOn(value).some(mayChange);
    const preset = path.reduce(memberSchema, chart.schema).default ?? "";
    return typeof preset === "string" && (isFree ? /^$|[\s"'\\]/ : /[\n\\]/).test(preset);
  };
  const outputs = pieces.flatMap((piece) =>
    typeof piece === "object" && piece.kind === "output" ? piece : [],
  );
  const isOneLine = pieces.every((piece) => typeof piece !== "string" || !piece.includes("\n"));
  return isOneLine && outputs.every(({ hang }) => !hang) && outputs.some(({ value }) => mayChange(value));
}

/** The operands that a call may give as they are. */
function passedOn(named: Value): readonly Value[] {
  const value = unnamed(named);
  return (
    argumentsOf(value, "tpl")?.slice(0, 1) ??
    argumentsOf(value, "default", "required", "toString")?.slice(-1) ??
    []
  );
}
