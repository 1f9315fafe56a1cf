import { readFileSync } from "node:fs";
import { isRecord } from "../data.js";
import { TestingError } from "../errors.js";
import { writeText } from "./write.js";

/** An accepted fault. It has nothing that changes when lines move, or when other values show the fault. */
export interface BaselineEntry {
  readonly chart: string;
  readonly code: string;
  readonly template: string;
  /** The text of the line, with single spaces. */
  readonly text: string;
  /** What tells it from another fault of that code on that line, such as the field's name. */
  readonly about: string;
}

/** The fields of an entry, in the order in which they are sorted. */
const ENTRY_FIELDS = ["chart", "template", "code", "text", "about"] as const;

const VERSION = 1;

/** The entries of a baseline file, or `undefined` if there is no such file. */
export function readBaseline(file: string): BaselineEntry[] | undefined {
  const invalid = (reason: string, cause?: unknown): Error =>
    new TestingError("INVALID_BASELINE", `${file} ${reason}`, { cause });
  let data: unknown;
  try {
    const bytes = readFileSync(file);
    data = JSON.parse(new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes));
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (code === "ENOENT") return undefined;
    throw invalid(code ? `cannot be read (${code})` : `is not JSON: ${message}`, cause);
  }
  const { version, accepted } = isRecord(data) ? data : { version: undefined, accepted: undefined };
  if (typeof version === "number" && version > VERSION)
    throw invalid(`has format version ${version}, and this helmgen reads ${VERSION}; update helmgen`);
  if (version !== VERSION || !Array.isArray(accepted))
    throw invalid(`is no baseline, which has "version": ${VERSION} and a list "accepted"`);
  for (const [index, entry] of accepted.entries()) {
    const field = ENTRY_FIELDS.find((name) => typeof entry?.[name] !== "string");
    if (field) throw invalid(`has no text for accepted[${index}].${field}`);
  }
  return accepted;
}

/** Writes the entries in a fixed order, so that a change to the file shows only what changed. */
export function writeBaseline(file: string, entries: readonly BaselineEntry[]): void {
  const accepted = entries.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
  writeText(file, `${JSON.stringify({ version: VERSION, accepted }, null, 2)}\n`);
}

/** The same for two entries just if they accept the same fault. */
export function keyOf(entry: BaselineEntry): string {
  return JSON.stringify(ENTRY_FIELDS.map((name) => entry[name]));
}
