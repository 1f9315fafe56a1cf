import stringWidth from "string-width";
import { segments } from "./segments.js";

const NOT_ASCII = /[^\t -~]/;
const SHORT = 256;
const GRAPHEMES = new Intl.Segmenter("en", { granularity: "grapheme" });

/** The columns that `text` takes on a screen. A tab counts as one, as it does in core. */
export function displayWidth(text: string): number {
  if (!NOT_ASCII.test(text)) return text.length;
  const spaced = text.replaceAll("\t", " ");
  if (spaced.length <= SHORT) return stringWidth(spaced);

  // string-width segments its whole input at once, which is quadratic.
  let width = 0;
  for (const grapheme of segments(spaced, GRAPHEMES)) width += stringWidth(grapheme);
  return width;
}
