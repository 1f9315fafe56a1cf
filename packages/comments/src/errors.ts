import { HelmgenError } from "@helmgen/core";
import type { ErrorClass } from "@helmgen/core/internal";

declare module "@helmgen/core" {
  interface ErrorCodes {
    comments: "INVALID_PLUGIN";
  }
}

/** `HelmgenError` itself, typed to take only this package's codes. */
export const CommentsError: ErrorClass<"comments"> = HelmgenError;
