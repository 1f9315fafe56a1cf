import type { HelmgenError } from "@helmgen/core";
import { TestingError } from "../errors.js";

/** The Helm to run: the one that was asked for, or `$HELM_BIN`, or else `helm` on the PATH. */
export function findHelm(given?: string): string {
  return given ?? (process.env.HELM_BIN || "helm");
}

/** The error for a Helm that could not be started. */
export function helmNotFound(helm: string, cause: Error & { readonly code?: unknown }): HelmgenError {
  const fix =
    "Install it (https://helm.sh/docs/intro/install/), then put it on the PATH or set HELM_BIN to its path.";
  const reason = `this needs Helm, and "${helm}" did not start (${cause.code}). ${fix}`;
  return new TestingError("HELM_NOT_FOUND", reason, { cause });
}

/** The error for a Helm that started, and did not end well. */
export function helmFailed(
  message: string,
  details?: ConstructorParameters<typeof HelmgenError>[2],
): HelmgenError {
  return new TestingError("HELM_FAILED", `Helm failed: ${message}`, details);
}
