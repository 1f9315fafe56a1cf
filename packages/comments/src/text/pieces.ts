import { breaksWithin } from "./breaks.js";
import { displayWidth } from "./width.js";

/** Text that stays on one line. */
export interface Piece {
  /** The blanks before it, which a line break replaces. */
  readonly gap: string;
  readonly text: string;
  readonly width: number;
}

/** A stretch of text that no line break may fall inside. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * A URL, from the end of its scheme. Japanese prose may follow one with no space, so it ends at `、` or `。`, unless
 * such text opens a part of the URL, as in `/wiki/東京`.
 */
const URL_TAIL = /(?::\/\/|www\.|mailto:)[!-~]*(?:(?<=[/=#?&_-])\S*|[^\s、。，]*)/gi;

/** Where the global `pattern` matches. */
export function spansOf(text: string, pattern: RegExp): Span[] {
  return Array.from(text.matchAll(pattern), ({ 0: match, index }) => ({
    start: index,
    end: index + match.length,
  }));
}

/** Cuts a trimmed paragraph wherever a line may break, which is never inside a URL or one of `spans`. */
export function* toPieces(text: string, spans: readonly Span[] = []): Generator<Piece> {
  const isProtected = sweep([...spans, ...spansOf(text, URL_TAIL)]);
  let gap = "";
  let start = 0;
  const cut = (end: number, next: number): Piece => {
    const content = text.slice(start, end);
    const piece = { gap, text: content, width: displayWidth(content) };
    gap = text.slice(end, next);
    start = next;
    return piece;
  };

  let previousEnd = 0;
  for (const { 0: run, index } of text.matchAll(/[^ \t]+/g)) {
    if (previousEnd > 0 && !isProtected(index)) yield cut(previousEnd, index);
    for (const offset of breaksWithin(run)) {
      if (!isProtected(index + offset)) yield cut(index + offset, index + offset);
    }
    previousEnd = index + run.length;
  }
  yield cut(text.length, text.length);
}

/** Tells whether an offset is inside one of `spans`. Offsets must be asked in rising order. */
function sweep(spans: readonly Span[]): (offset: number) => boolean {
  const ahead = spans.toSorted((a, b) => b.start - a.start);
  let reach = 0;
  return (offset) => {
    for (let span = ahead.at(-1); span && span.start < offset; span = ahead.at(-1)) {
      reach = Math.max(reach, span.end);
      ahead.pop();
    }
    return offset < reach;
  };
}
