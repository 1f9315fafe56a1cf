import * as chart from "@helmgen/chart";
import * as comments from "@helmgen/comments";
import * as core from "@helmgen/core";
import * as fromValues from "@helmgen/from-values";
import * as template from "@helmgen/template";
import * as zod from "zod";

/** What the user's code can import. The editor's declarations are gathered from this file's imports. */
export const MODULES: ReadonlyMap<string, object> = new Map<string, object>([
  ["@helmgen/chart", chart],
  ["@helmgen/comments", comments],
  ["@helmgen/core", core],
  ["@helmgen/from-values", fromValues],
  ["@helmgen/template", template],
  ["zod", zod],
]);
