import { MARK, type Mark } from "./text-marks.js";

/** A part of the output that one line printed, up to the start of the next. */
export interface Span {
  readonly start: number;
  readonly mark: Mark;
  /** The calls of named templates that it was printed within, outermost first. */
  readonly calls: readonly Span[];
}

/** What a marked template printed, without the marks. */
export interface MarkedText {
  readonly text: string;
  readonly spans: readonly Span[];
}

/** Takes the marks out of a template's output, and notes where each stood. */
export function readMarks(output: string, marks: readonly Mark[]): MarkedText {
  const spans: Span[] = [];
  let calls: readonly Span[] = [];
  let removed = 0;
  const text = output.replace(MARK, (whole, index: string, offset: number) => {
    const mark = marks[Number(index)];
    if (!mark) return whole;
    if (mark.call === "end") calls = calls.slice(0, -1);
    const span = { start: offset - removed, mark, calls };
    if (mark.call === "start") calls = [...calls, span];
    spans.push(span);
    removed += whole.length;
    return "";
  });
  return { text, spans };
}

/** The span that holds the first word at or after `offset`. */
export function spanAt({ text, spans }: MarkedText, offset: number): Span | undefined {
  const gap = text.slice(offset).search(/\S/);
  const word = gap < 0 ? text.trimEnd().length - 1 : offset + gap;
  return spans.findLast(({ start }) => start <= word);
}

/**
 * The span that decided where the key at `offset` stands. That is its own, but for a key that is not indented within
 * a named template: the call indents that.
 */
export function placingSpanAt(marked: MarkedText, offset: number): Span | undefined {
  const indentation = (at: number): number => {
    const word = at + Math.max(0, marked.text.slice(at).search(/\S/));
    return marked.text.slice(marked.text.lastIndexOf("\n", word) + 1).search(/\S/);
  };
  const span = spanAt(marked, offset);
  return span?.calls.find(({ start }) => indentation(start) === indentation(offset)) ?? span;
}
