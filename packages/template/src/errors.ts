import { HelmgenError } from "@helmgen/core";
import type { ErrorClass } from "@helmgen/core/internal";

declare module "@helmgen/core" {
  interface ErrorCodes {
    template:
      | "DRAWN_TWICE"
      | "DUPLICATE_TEMPLATE"
      | "EXPRESSION_MISUSE"
      | "FOREIGN_VALUES"
      | "INVALID_PATTERN"
      | "INVALID_SCHEMA"
      | "INVALID_VALUE"
      | "LOST_DEFAULT"
      | "MISPLACED_EXPRESSION"
      | "OUT_OF_SCOPE"
      | "OVERRIDE_MISFIT"
      | "TEMPLATE_IN_PLAIN_YAML"
      | "TEMPLATE_SYNTAX"
      | "TOO_DEEP"
      | "UNKNOWN_VALUE"
      | "INVALID_DEFAULT"
      | "MERGED_DEFAULT"
      | "UNENFORCED_RULE"
      | "WRONG_TYPE";
  }
}

/** `HelmgenError` itself, typed to take only this package's codes. */
export const TemplateError: ErrorClass<"template"> = HelmgenError;
