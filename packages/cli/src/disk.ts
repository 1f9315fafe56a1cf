import { HelmgenError } from "@helmgen/core";

/** Runs `work`, and reports a refusal of the file system under `code`. */
export function onDisk<T>(code: string, task: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof Error && "syscall" in cause)) throw cause;
    throw new HelmgenError(code, `${task}: ${cause.message}`, { cause });
  }
}
