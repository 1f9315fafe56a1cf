import type { Plugin } from "@helmgen/core";
import { fillGreedily } from "../lines/greedy.js";
import { type Fill, wrapParagraphs } from "../lines/paragraph.js";
import { splitSentences } from "../syntax/sentences.js";

const fill: Fill = function* (pieces, room) {
  for (const sentence of splitSentences(pieces)) yield* fillGreedily(sentence, room);
};

/** Starts each sentence on a new line, so that an edit to one leaves the others out of the diff. */
export function sentences(): Plugin {
  return { name: "sentences", wrapComment: (text, { width }) => wrapParagraphs(text, width, { fill }) };
}
