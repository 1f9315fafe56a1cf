import { HelmgenError } from "@helmgen/core";
import type { ErrorClass } from "@helmgen/core/internal";

declare module "@helmgen/core" {
  interface ErrorCodes {
    "from-chart": "NOT_A_CHART" | "INVALID_OPTION";
  }
}

/** `HelmgenError` itself, typed to take only this package's codes. */
export const FromChartError: ErrorClass<"from-chart"> = HelmgenError;
