import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { TABLE_FILE, table } from "../src/table.js";

test("the schemas that testing has are those of the installed models", async () => {
  expect((await table()).split("\n")).toEqual(readFileSync(TABLE_FILE, "utf8").split("\n"));
});
