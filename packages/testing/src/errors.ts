import { HelmgenError } from "@helmgen/core";
import type { ErrorClass } from "@helmgen/core/internal";

declare module "@helmgen/core" {
  interface ErrorCodes {
    testing:
      | "HELM_NOT_FOUND"
      | "HELM_TIMEOUT"
      | "HELM_FAILED"
      | "INVALID_YAML"
      | "REPEATED_KEY"
      | "NO_MANIFEST"
      | "SEVERAL_MANIFESTS"
      | "READ_FAILED"
      | "WRITE_FAILED"
      | "INVALID_CHART"
      | "INVALID_ARCHIVE"
      | "TOO_LARGE"
      | "MISSING_DEPENDENCY"
      | "INVALID_BASELINE"
      | "INVALID_OPTION";
  }
}

/** `HelmgenError` itself, typed to take only this package's codes. */
export const TestingError: ErrorClass<"testing"> = HelmgenError;
