import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { TestingError } from "../errors.js";

/** Runs `work`, and reports a refusal of the file system as one to write `path`. */
export function writing(path: string, work: () => void): void {
  try {
    work();
  } catch (cause) {
    const { syscall, code, path: file = path } = cause as NodeJS.ErrnoException;
    if (!syscall) throw cause;
    throw new TestingError("WRITE_FAILED", `cannot write ${file} (${code})`, { cause });
  }
}

/** Writes a file, and the folders that lead to it. */
export function writeText(file: string, text: string): void {
  writing(file, () => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  });
}
