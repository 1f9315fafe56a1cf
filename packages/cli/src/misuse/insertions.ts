/** Text to put around a stretch of code. It holds no line break. */
export interface Insertion {
  readonly start: number;
  readonly end: number;
  readonly open: string;
  readonly close: string;
}

/** Code with text inserted. */
export interface Insertions {
  readonly code: string;
  /** The column that a place in `code` had before. Lines and columns count from 1. */
  originalColumn(line: number, column: number): number;
}

/** Each piece follows a comment that gives its length, so that any part of the code can be restored by itself. */
const MARK = /\/\*helmgen\+(\d+)\*\//;

/** Inserts all, with those of one stretch nested in the order given. */
export function insertAll(source: string, insertions: readonly Insertion[]): Insertions {
  const outerFirst = insertions.toSorted((a, b) => a.start - b.start || b.end - a.end);
  const pieces = [
    ...outerFirst.map(({ end, close }) => ({ offset: end, text: close })).reverse(),
    ...outerFirst.map(({ start, open }) => ({ offset: start, text: open })),
  ].sort((a, b) => a.offset - b.offset);

  let [code, done] = ["", 0];
  for (const { offset, text } of pieces) {
    code += source.slice(done, offset) + (text && `/*helmgen+${text.length}*/${text}`);
    done = offset;
  }
  code += source.slice(done);
  const originalColumn = (line: number, column: number): number => {
    const text = linesOf(code)[line - 1] ?? "";
    const before = withoutInsertions(text.slice(0, column - 1));
    // V8 places a property at its name, but at the dot after a call, which may be an inserted one.
    const isAfterInsertedCall = text[column - 1] === "." && text[column - 2] === ")" && !before.endsWith(")");
    return before.length + (isAfterInsertedCall ? 2 : 1);
  };
  return { code, originalColumn };
}

/** A part of such code as it was before. */
export function withoutInsertions(code: string): string {
  const parts = code.split(MARK);
  return parts.map((part, index) => (index % 2 ? "" : part.slice(Number(parts[index - 1] ?? 0)))).join("");
}

/** The lines of JavaScript, as V8 and source maps count them. */
export function linesOf(code: string): string[] {
  return code.split(/\r\n?|[\n\u2028\u2029]/);
}
