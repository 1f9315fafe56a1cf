import type { Piece } from "../text/pieces.js";

const STOP = /\p{Sentence_Terminal}[)\]"'’”»*_]*$/u;
const LOWER_CASE = /^[\p{Ps}\p{Pi}"']*\p{Ll}/u;
/** `e.g.`, `U.S.`, `Ph.D.` and the initial of a name. */
const LETTERS_AND_DOTS = /(?:^|[^\p{L}\p{N}./-])(?:(?:\p{L}{1,2}\.)+\p{L}|\p{Lu})\.$/u;
const ABBREVIATION =
  /(?:^|[^\w./-])(?:[Aa]pprox|[Cc]f|[Ee]g|[Ii]e|esp|[ei][nx]cl|resp|viz|vs|Dr|Mrs?|Ms|Prof|St)\.$/;
const BEFORE_NUMBER = /\b(?:ca|ch|fig|max|min|no|p|pp|sec|ver|vol)\.$/i;
/** Enough of a piece's end for the patterns above. */
const TAIL = 16;

/** Groups the pieces of a paragraph by sentence. */
export function* splitSentences(pieces: Iterable<Piece>): Generator<Piece[]> {
  let sentence: Piece[] = [];
  for (const piece of pieces) {
    const before = sentence.at(-1);
    if (before && endsSentence(before.text.slice(-TAIL), piece.text)) {
      yield sentence;
      sentence = [];
    }
    sentence.push(piece);
  }
  yield sentence;
}

function endsSentence(word: string, next: string): boolean {
  if (/[。！？]$/.test(word)) return true;
  if (!STOP.test(word) || LOWER_CASE.test(next)) return false;
  if (BEFORE_NUMBER.test(word) && /^\d/.test(next)) return false;
  return !LETTERS_AND_DOTS.test(word) && !ABBREVIATION.test(word);
}
