import { HelmgenError } from "@helmgen/core";
import type { ErrorClass } from "@helmgen/core/internal";

declare module "@helmgen/core" {
  interface ErrorCodes {
    chart:
      | "INVALID_CHART"
      | "INVALID_PATH"
      | "OVERRIDES_NOTHING"
      | "TOO_LARGE"
      | "RELEASE_TOO_LARGE"
      | "FILE_IGNORED"
      | "FILE_ALTERED"
      | "LOOKS_LIKE_ACTION"
      | "INVALID_OPTION"
      | "WOULD_OVERWRITE"
      | "PATH_BLOCKED"
      | "SYMBOLIC_LINK"
      | "DEFINED_TWICE"
      | "INVALID_RECORD"
      | "RECORD_NOT_IGNORED"
      | "READ_FAILED"
      | "WRITE_FAILED";
  }
}

/** `HelmgenError` itself, typed to take only this package's codes. */
export const ChartError: ErrorClass<"chart"> = HelmgenError;
