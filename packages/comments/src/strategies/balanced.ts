import type { Plugin } from "@helmgen/core";
import { fillEvenly } from "../lines/even.js";
import { wrapParagraphs } from "../lines/paragraph.js";

/**
 * Wraps each paragraph with the least ragged right edge.
 *
 * @example stringify(values, { plugins: [balanced()] })
 */
export function balanced(): Plugin {
  return {
    name: "balanced",
    wrapComment: (text, { width }) => wrapParagraphs(text, width, { fill: fillEvenly }),
  };
}
