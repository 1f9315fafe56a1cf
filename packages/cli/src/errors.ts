import { HelmgenError } from "@helmgen/core";
import type { ErrorClass } from "@helmgen/core/internal";

declare module "@helmgen/core" {
  interface ErrorCodes {
    cli:
      | "ENTRY_NOT_FOUND"
      | "INVALID_ENTRY"
      | "SYNTAX_ERROR"
      | "IMPORT_NOT_FOUND"
      | "CHART_THREW"
      | "JAVASCRIPT_ON_REFERENCE"
      | "HELM_NOT_FOUND"
      | "HELM_FAILED"
      | "READ_FAILED"
      | "WRITE_FAILED"
      | "WOULD_OVERWRITE"
      | "INVALID_NAME"
      | "INVALID_OPTION"
      | "UNEXPECTED";
  }
}

/** `HelmgenError` itself, typed to take only this package's codes. */
export const CliError: ErrorClass<"cli"> = HelmgenError;
