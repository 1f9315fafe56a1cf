import { readFileSync } from "node:fs";

/** The text of a source file. As for `tsc`, it is UTF-8 unless it starts with the byte-order mark of UTF-16. */
export function readSource(file: string): string {
  const bytes = readFileSync(file);
  const mark = bytes.subarray(0, 2).toString("hex");
  return new TextDecoder(mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8").decode(bytes);
}
