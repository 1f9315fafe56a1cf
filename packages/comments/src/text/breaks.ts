import { segments } from "./segments.js";

/** Scripts that put no spaces between words, and full-width punctuation. */
const SPACELESS =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\u3000-\u30ff\uff01-\uff9f]/u;
const EMOJI = /\p{Emoji_Presentation}/u;
const MAY_START_LINE = /^[\p{Lu}\p{Ll}\p{Lo}\p{N}\p{Ps}\p{Pi}\p{Emoji_Presentation}`]/u;
/** They belong to the syllable before, and JavaScript has no Unicode property that tells them from other letters. */
const SMALL_KANA = /^[ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶㇰ-ㇿｧ-ｯ]/;
const MAY_NOT_END_LINE = /[\p{Ps}\p{Pi}\p{Sc}"'\u00a0\u202f\u2060]$/u;

// A fixed locale keeps the output the same on every machine.
const WORDS = new Intl.Segmenter("en", { granularity: "word" });

/** The offsets at which a line may break inside a run of text that has no spaces. */
export function breaksWithin(run: string): number[] {
  const offsets: number[] = [];
  if (!SPACELESS.test(run) && !EMOJI.test(run)) return offsets;

  let offset = 0;
  let before = "";
  for (const after of segments(run, WORDS)) {
    if (before && mayBreak(before, after)) offsets.push(offset);
    offset += after.length;
    before = after;
  }
  return offsets;
}

function mayBreak(before: string, after: string): boolean {
  if (MAY_NOT_END_LINE.test(before) || !MAY_START_LINE.test(after) || SMALL_KANA.test(after)) return false;
  return SPACELESS.test(before) || SPACELESS.test(after) || (EMOJI.test(before) && EMOJI.test(after));
}
