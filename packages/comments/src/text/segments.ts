const WINDOW = 256;
/** A boundary this near the end of a window may depend on the text that was cut off. */
const MARGIN = 32;

/** Segments `text` a window at a time: on Node 20, each step of a segmenter costs the length of its whole input. */
export function* segments(text: string, segmenter: Intl.Segmenter): Generator<string> {
  let start = 0;
  let size = WINDOW;
  while (start < text.length) {
    const from = start;
    const trusted = from + size < text.length ? size - MARGIN : size;
    for (const { segment, index } of segmenter.segment(text.slice(from, from + size))) {
      if (index + segment.length > trusted) break;
      yield segment;
      start += segment.length;
      if (size > WINDOW) break;
    }
    // A window grows only until it holds one long segment.
    size = start === from ? size * 2 : WINDOW;
  }
}
