import type { Path } from "@helmgen/core";
import type { Formula } from "@helmgen/template/compiler";
import type { Search } from "@helmgen/template/internal";
import { distinct, startsWith } from "../data.js";
import { Evaluation } from "./evaluate.js";
import { inputsIn, partsOf } from "./formulas.js";
import { traitsOf } from "./functions.js";
import type { Inputs } from "./inputs.js";
import { matching } from "./scalars.js";

/** The values at which the conditions that read the input at `path` may turn: what it is compared with, and near that. */
export function hintsFor(path: Path, conditions: readonly Formula[], inputs: Inputs): unknown[] {
  const isRelated = (read: readonly unknown[]): boolean => startsWith(path, read) || startsWith(read, path);
  const evaluation = new Evaluation(inputs, 0);
  const hints = partsOf(conditions).flatMap((test) => {
    const hint = test.kind === "call" ? traitsOf(test.name).hints : undefined;
    if (test.kind !== "call" || !hint || !inputsIn(test).some(isRelated)) return [];
    const leaves = partsOf(test.args).filter(({ kind }) => kind === "constant" || kind === "input");
    const values = [...test.args, ...leaves].flatMap(evaluation.value);
    const sum = values.reduce<number>((total, value) => total + (typeof value === "number" ? value : 0), 0);
    return [...values.flatMap((value) => around(value, hint)), ...(sum ? [sum + 1] : [])];
  });
  return distinct(hints);
}

function around(value: unknown, hint: Search["hints"]): unknown[] {
  if (typeof value === "number") return [value, value + 1, value - 1, value + 0.5, value - 0.5];
  if (typeof value !== "string") return [];
  // Text that is searched for an action goes through `tpl`, so it must parse.
  if (value.includes("{{")) return ["{{ .Release.Name }}"];
  if (hint === "pattern") return matching(value, value);
  if (hint !== "version") return hint === "whole" ? [value] : [value, `${value}x`, `x${value}`];
  return [...value.matchAll(/(\d+)(?:\.(\d+))?(?:\.(\d+))?/g)].flatMap(([, major, minor = 0, patch = 0]) => [
    `${major}.${minor}.${patch}`,
    `${major}.${minor}.${Number(patch) + 1}`,
    `${Number(major) + 1}.0.0`,
    "0.0.1",
  ]);
}
