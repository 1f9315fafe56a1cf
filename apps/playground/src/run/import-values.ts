import { fromValues, toSchema, toTypeScript } from "@helmgen/from-values";
import type { Files, Outcome } from "../model.js";
import { attempt } from "./attempt.js";

/** The TypeScript module and the schema of a values.yaml. */
export function importValues(text: string): Outcome<Files> {
  return attempt((onWarning) => {
    const tree = fromValues(text, { onWarning });
    return new Map([
      ["values.ts", toTypeScript(tree)],
      ["values.schema.json", `${JSON.stringify(toSchema(tree), null, 2)}\n`],
    ]);
  });
}
