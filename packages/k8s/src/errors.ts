import { HelmgenError } from "@helmgen/core";
import type { ErrorClass } from "@helmgen/core/internal";

declare module "@helmgen/core" {
  interface ErrorCodes {
    k8s:
      | "INVALID_NAME"
      | "INVALID_PORT"
      | "UNKNOWN_PORT"
      | "INVALID_PROBE"
      | "INVALID_PRESET"
      | "UNKNOWN_KIND"
      | "INVALID_PACK"
      | "POLICY_BROKEN"
      | "POLICY_UNCHECKED";
  }
}

/** `HelmgenError` itself, typed to take only this package's codes. */
export const K8sError: ErrorClass<"k8s"> = HelmgenError;
