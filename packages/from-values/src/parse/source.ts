import type { ErrorCodes, HelmgenError, Origin, Path } from "@helmgen/core";
import { FromValuesError } from "../errors.js";

/** The text of a file, and the places in it. Every line of it ends in `\n`, but perhaps the last. */
export class Source {
  readonly text: string;
  readonly file: string;
  readonly #lineStarts: number[] = [0];

  constructor(text: string, file: string) {
    this.text = text;
    this.file = file;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.#lineStarts.push(at + 1);
  }

  origin(offset: number): Origin {
    const line = countBelow(this.#lineStarts, offset + 1);
    return { file: this.file, line, column: offset - (this.#lineStarts[line - 1] as number) + 1 };
  }

  /** Where the line that holds `offset` starts. */
  lineStart(offset: number): number {
    return offset && this.text.lastIndexOf("\n", offset - 1) + 1;
  }

  /** Where the line that holds `offset` ends, before its newline. */
  lineEnd(offset: number): number {
    const end = this.text.indexOf("\n", offset);
    return end < 0 ? this.text.length : end;
  }

  error(code: ErrorCodes["from-values"], reason: string, offset: number, path?: Path): HelmgenError {
    return new FromValuesError(code, reason, { origin: this.origin(offset), path });
  }
}

/** How many of some ascending numbers are less than `limit`. */
export function countBelow(numbers: readonly number[], limit: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((numbers[middle] as number) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
