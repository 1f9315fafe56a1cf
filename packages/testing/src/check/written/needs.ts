import type { Path } from "@helmgen/core";
import { getAt, isContainer, startsWith } from "../../data.js";
import type { Steps, Use } from "../../explore/formulas.js";
import type { TargetFields } from "../../explore/target-fields.js";
import { anyItem } from "../printed.js";
import type { Symptom } from "./renders.js";

/** Helm's words for a function that was given nil. */
const GOT_NIL =
  /invalid value; expected|wrong type for value; expected \S+; got interface|of (?:untyped )?nil|on zero Value/;

/**
 * The value that a symptom comes from, if it is empty and so waits for the installer. The path is empty where Helm does
 * not say which. `uses` are those of the symptom's file, and `values` what its templates saw.
 */
export function neededValue(
  { problem, document }: Symptom,
  uses: readonly Use[],
  targets: TargetFields,
  values: unknown,
): Path | undefined {
  if (!document) return GOT_NIL.test(problem.message) ? [] : undefined;
  if (problem.code === "UNKNOWN_FIELD" || problem.code === "REPEATED_KEY") return undefined;
  const own = problem.missing ? [...problem.path, problem.missing] : problem.path;
  const fields = [own, ...(problem.involves ?? []).map(({ path }) => path)];
  const isTested = (input: Steps): boolean =>
    targets.usesOf(input).some((use) => !use.field && use.input.length === input.length);

  const explains = ({ input, field: target, through }: Use, field: Path): boolean => {
    const place = anyItem(target?.path ?? []);
    if (!startsWith(place, anyItem(field))) return false;
    if (isBlank(getAt(document.data, field)))
      return input.includes(null) || place.slice(field.length).every((step) => step === null);
    // A text is spoilt by a part that is always printed, and empty.
    return place.length === field.length && through[0] === "text" && !isTested(input);
  };
  return uses
    .filter((use) => fields.some((field) => explains(use, field)))
    .flatMap(({ input }) => sourcesOf(input.slice(1)))
    .find((path) => isBlank(getAt(values, path)));
}

/** What the loops on the way to an input are over, in their first items, or the input itself if there are none. */
function sourcesOf(steps: Steps): Path[] {
  const path = steps.map((step) => step ?? 0);
  return steps.includes(null)
    ? steps.flatMap((step, at) => (step === null ? [path.slice(0, at)] : []))
    : [path];
}

export function isBlank(value: unknown): boolean {
  return isContainer(value) ? Object.keys(value).length === 0 : (value ?? "") === "";
}
