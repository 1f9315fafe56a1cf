import { HelmgenError } from "@helmgen/core";
import type { ErrorClass } from "@helmgen/core/internal";

declare module "@helmgen/core" {
  interface ErrorCodes {
    "from-values":
      | "INVALID_ENCODING"
      | "INVALID_YAML"
      | "INVALID_KEY"
      | "INVALID_NUMBER"
      | "INVALID_ALIAS"
      | "MULTIPLE_DOCUMENTS"
      | "NOT_A_MAPPING"
      | "TOO_LARGE"
      | "TOO_DEEP"
      | "NOT_DATA"
      | "UNKNOWN_KEY"
      | "INVALID_OPTION"
      | "INVALID_VALUE"
      | "REPEATED_KEY"
      | "RENAMED_KEY"
      | "ROUNDED_INTEGER"
      | "NO_FINAL_NEWLINE";
  }
}

/** `HelmgenError` itself, typed to take only this package's codes. */
export const FromValuesError: ErrorClass<"from-values"> = HelmgenError;
