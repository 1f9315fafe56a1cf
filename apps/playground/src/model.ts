// What the page and its workers say to each other.
import type { Path } from "@helmgen/core";

/** The text of each source file, by name. The first is the entry. */
export type Sources = Readonly<Record<string, string>>;

/** Generated files, by path. */
export type Files = ReadonlyMap<string, string | Uint8Array>;

/** A line of a source file, or a part of one. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column?: number | undefined;
  readonly length?: number | undefined;
}

export interface Problem {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly place?: Place | undefined;
  /** Where in the chart's options the fault is. It can lead to a line when no place is known. */
  readonly path?: Path | undefined;
}

/** What a job gives: its output, unless one of the problems stopped it. */
export interface Outcome<Output> {
  readonly output?: Output;
  readonly problems: readonly Problem[];
}
