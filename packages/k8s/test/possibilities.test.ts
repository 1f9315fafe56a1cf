import { statement } from "@helmgen/core";
import { expect, it } from "vitest";
import { possibilities } from "../src/packs/possibilities.js";

it.each([
  ['fail "no"', []],
  [' printf "no %s" .a | fail', []],
  ['$a := "fail"', ["absent"]],
  ["$a := or .a (fail .b)", ["absent"]],
])("the statement %j leaves %j to judge", (action, left) => {
  expect(possibilities(statement(action))).toEqual(left);
});
