import { Node } from "@helmgen/core";
import { termOf, toTerm } from "../model/convert.js";
import { ABSENT, choice, fallbackTerm } from "../model/make.js";
import { asOneValue } from "../model/structure.js";
import type { Term } from "../model/terms.js";
import { isPrintedText } from "../model/text.js";
import { reference } from "./reference.js";

/**
 * For presets: a setting, or `preset` if it is not given, whether that is known now or only when Helm runs. A setting
 * that is always there stays as it is, and so does a null that the program writes.
 */
export function orDefault<Setting, Preset>(
  setting: Setting,
  preset: Preset,
): Exclude<Setting, undefined> | Preset {
  if (setting === undefined) return preset;
  const given = setting as Exclude<Setting, undefined>;
  if (preset === undefined || !(termOf(setting) || setting instanceof Node)) return given;
  const term = toTerm(setting);
  const result = completed(term, toTerm(preset));
  return result === term ? given : reference(result);
}

function completed(term: Term | undefined, preset: Term): Term {
  if (!term || term === ABSENT) return preset;
  if (!term.type.nullable || term.kind === "literal" || term.kind === "native" || isPrintedText(term))
    return term;
  if (term.kind === "choice") {
    const [body, otherwise] = [completed(term.body, preset), completed(term.otherwise, preset)];
    return { ...term, ...choice(term.condition, body, otherwise, term.focused) };
  }
  if (term.kind !== "annotated" && term.kind !== "binding")
    return fallbackTerm(term, asOneValue(preset), "set");
  const body = completed(term.body, preset);
  return { ...term, body, type: body.type };
}
