const HANGING = /^\s*(?:(?:[-*+]|\d+[.)]) +)?/;

/** Fills each line with as many words as fit. Each line of `text` is a paragraph, and a word is never cut. */
export function wrapGreedily(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const paragraph of text.split("\n")) {
    const lead = HANGING.exec(paragraph)?.[0] ?? "";
    const hang = lead.replace(/\S/g, " ");
    let line = lead;
    let empty = true;
    for (const [piece, word] of paragraph
      .slice(lead.length)
      .trimEnd()
      .matchAll(/[ \t]*([^ \t]+)/g)) {
      if (empty || line.length + piece.length <= width) {
        line += piece;
      } else {
        lines.push(line);
        line = hang + word;
      }
      empty = false;
    }
    lines.push(line);
  }
  return lines;
}
