import type { Plugin } from "@helmgen/core";
import { fillGreedily } from "../lines/greedy.js";
import { type Style, wrapParagraphs } from "../lines/paragraph.js";
import { CONTAINERS, inlineSpans, proseFinder } from "../syntax/markdown.js";

const STYLE: Style = { fill: fillGreedily, lead: CONTAINERS, protect: inlineSpans };

/** Wraps Markdown prose, lists and quotes, and leaves code, links, tables and headings whole. */
export function markdown(): Plugin {
  const findProse = proseFinder();
  return {
    name: "markdown",
    wrapComment(text, { width }) {
      const lines = text.split("\n");
      const prose = findProse(lines);
      return lines.flatMap((line, index) => (prose.has(index) ? wrapParagraphs(line, width, STYLE) : line));
    },
  };
}
