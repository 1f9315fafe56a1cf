import type { Mapping } from "@helmgen/core";
import { expectTree } from "../data.js";
import { checkOptions } from "../options.js";
import { toSchema } from "../schema/to-schema.js";
import { call, format } from "./code.js";
import { declaration } from "./shape.js";
import { surroundings } from "./surroundings.js";
import { OPEN, typeOfValue, type Uses } from "./types.js";

/** Which module is made. */
export interface TypeScriptOptions {
  /**
   * Exports only the type `Values`, for `defineValues<Values>(fromValues(text))`, so that values.yaml stays the
   * source. Defaults to `false`.
   */
  readonly typesOnly?: boolean | undefined;
}

/**
 * The source of a module that exports a tree as typed `values`, with descriptions that show on hover. A chart that
 * uses them writes the same data and comments, and the schema of `toSchema()`.
 *
 * @example await writeFile("values.ts", toTypeScript(fromValues(await readFile("values.yaml"))))
 */
export function toTypeScript(tree: Mapping, options: TypeScriptOptions = {}): string {
  expectTree(tree, "toTypeScript");
  checkOptions(options, { typesOnly: "boolean" });
  const { properties = {} } = toSchema(tree);
  const uses: Uses = new Set();

  let [imports, exported] = [[] as string[], ""];
  if (options.typesOnly) {
    exported = `export interface Values ${format(typeOfValue({ properties }, "", uses), "", 0)}`;
  } else {
    const start = "export const values = ";
    const values = call(
      "defineValues",
      declaration("", tree, { properties }, surroundings(tree, [], 0), uses),
    );
    exported = `${start}${format(values, "", start.length)};`;
    imports = importsOf(uses);
  }
  const open = uses.has(OPEN) ? `/** Data whose form values.yaml does not show. */\ntype ${OPEN} = any;` : "";
  return `${[imports.join("\n"), open, exported].filter(Boolean).join("\n\n")}\n`;
}

function importsOf(uses: Uses): string[] {
  return [
    uses.has("node") && 'import { node } from "@helmgen/core";',
    uses.has("verbatim") && 'import { verbatim } from "@helmgen/from-values";',
    `import { defineValues, group${uses.has("leaf") ? ", leaf" : ""} } from "@helmgen/template";`,
  ].filter((line) => line !== false);
}
