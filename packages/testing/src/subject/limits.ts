import { CHART_LIMIT, FILE_LIMIT } from "@helmgen/chart/internal";
import { TestingError } from "../errors.js";

/** Counts the bytes of one chart with all its subcharts, so that no nesting of archives or links can multiply them. */
export class SizeLimit {
  /** The bytes that may still be read. */
  left = CHART_LIMIT;

  /** Counts a file, and refuses one that Helm would not load. */
  addFile(file: string, size: number): void {
    if (size > FILE_LIMIT) {
      const reason = `${file} has ${size} bytes, and Helm loads no file of more than ${mebibytes(FILE_LIMIT)}`;
      throw new TestingError("TOO_LARGE", `${reason}; shrink it, or name it in .helmignore`);
    }
    this.add(file, size);
  }

  /** Counts bytes of the file or folder at `path`. */
  add(path: string, size: number): void {
    this.left -= size;
    if (this.left < 0)
      throw new TestingError(
        "TOO_LARGE",
        `${path} takes the chart past Helm's limit of ${mebibytes(CHART_LIMIT)}`,
      );
  }
}

function mebibytes(bytes: number): string {
  return `${bytes / 2 ** 20} MiB`;
}
