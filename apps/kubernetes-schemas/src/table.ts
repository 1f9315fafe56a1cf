import { fileURLToPath } from "node:url";
import { Converter } from "./convert.js";
import { kinds } from "./models.js";

/** Where `@helmgen/testing` reads the table from. */
export const TABLE_FILE = fileURLToPath(
  new URL("../../../packages/testing/src/validate/schema/built-in.json", import.meta.url),
);

/** The kinds and their types as JSON, with one on each line so that an update reads well as a diff. */
export async function table(): Promise<string> {
  const models = kinds();
  const { types } = await new Converter(models).convert();
  const names = models.map(({ name }) => JSON.stringify(name)).sort();
  const entries = [...types].map((entry) => entry.map((part) => JSON.stringify(part)).join(":")).sort();
  return `{"kinds":[\n${names.join(",\n")}\n],"types":{\n${entries.join(",\n")}\n}}\n`;
}
