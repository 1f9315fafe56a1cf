import type { Formula } from "@helmgen/template/compiler";
import type { Fold } from "@helmgen/template/internal";
import { Evaluation } from "../explore/evaluate.js";
import { UNKNOWN } from "../explore/functions.js";
import type { Inputs } from "../explore/inputs.js";
import { isBuiltIn } from "../validate/built-in.js";

/** These depend on more than their arguments: on a loop's round, or on the cluster. */
const UNFIXED = new Set(["item", "key", "each", "lookup"]);

/** Works out a call of constants, and whether an API that every cluster serves is there. */
export const fold: Fold = (call) => {
  if (call.name === "Has" && isAlwaysServed(call.args[1])) return { value: true };
  if (UNFIXED.has(call.name) || call.args.some(({ kind }) => kind !== "constant")) return undefined;
  const value = new Evaluation({} as Inputs, 0).value(call);
  return value === UNKNOWN ? undefined : { value };
};

function isAlwaysServed(version: Formula | undefined): boolean {
  const text = version?.kind === "constant" ? String(version.value) : "";
  return isBuiltIn(text) && !text.startsWith("apiregistration.");
}
