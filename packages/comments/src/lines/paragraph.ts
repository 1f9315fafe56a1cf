import { type Piece, type Span, toPieces } from "../text/pieces.js";

/** Groups pieces into lines of `room` columns. */
export type Fill = (pieces: Iterable<Piece>, room: number) => Iterable<Piece[]>;

/** How a paragraph is wrapped. */
export interface Style {
  readonly fill: Fill;
  /** Matches what opens the paragraph; later lines hang under its end. */
  readonly lead?: RegExp;
  /** Finds the stretches to keep on one line. */
  readonly protect?: (text: string) => Span[];
}

const INDENT_AND_BULLET = /^[ \t]*(?:(?:[-*+]|\d{1,9}[.)])[ \t]+)?/;

/** Wraps each line of `text` as a paragraph. */
export function wrapParagraphs(text: string, width: number, style: Style): string[] {
  return text.split("\n").flatMap((paragraph) => {
    const lead = (style.lead ?? INDENT_AND_BULLET).exec(paragraph)?.[0] ?? "";
    const hang = lead.replace(/[^>\t]/g, " ");
    const body = paragraph.slice(lead.length).trimEnd();
    const lines = style.fill(toPieces(body, style.protect?.(body)), Math.max(1, width - lead.length));
    return Array.from(lines, (pieces, index) => (index === 0 ? lead : hang) + join(pieces));
  });
}

function join(pieces: readonly Piece[]): string {
  return pieces.map(({ gap, text }, index) => (index === 0 ? text : gap + text)).join("");
}
