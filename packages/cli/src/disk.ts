import type { ErrorCodes } from "@helmgen/core";
import { CliError } from "./errors.js";

/** Runs `work`, and reports a refusal of the file system under `code`. */
export function onDisk<T>(code: ErrorCodes["cli"], task: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof Error && "syscall" in cause)) throw cause;
    throw new CliError(code, `${task}: ${cause.message}`, { cause });
  }
}
