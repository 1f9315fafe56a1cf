import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FIELD_TYPES_FILE, fieldTypes } from "../src/field-types.js";
import { TABLE_FILE, table } from "../src/table.js";

test("the schemas that testing has are those of the installed models", async () => {
  expect((await table()).split("\n")).toEqual(readFileSync(TABLE_FILE, "utf8").split("\n"));
});

test("the field types that from-chart has are those of the schemas", () => {
  const expected = fieldTypes(readFileSync(TABLE_FILE, "utf8"));
  expect(readFileSync(FIELD_TYPES_FILE, "utf8").split("\n")).toEqual(expected.split("\n"));
});
