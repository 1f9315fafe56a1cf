import { note, stringify } from "@helmgen/core";
import { annotations, balanced, markdown, preserve, sentences } from "../src/index.js";

export const WRAPPING = [balanced(), markdown(), sentences(), annotations(), annotations(balanced())];
export const ALL = [...WRAPPING, preserve()];

/** The comment as core writes it, with `width` columns for text. */
export function written(plugin, text, width) {
  const plugins = plugin ? [plugin] : [];
  const output = stringify([note(text), 1], { wrap: width + 2, template: false, plugins });
  return output.split("\n").filter((line) => line.startsWith("#"));
}

/** The same, without the markers. */
export function wrap(plugin, text, width) {
  return written(plugin, text, width).map((line) => line.replace(/^##? ?/, ""));
}

export function word(random) {
  return random.many(1, random.chance(0.05) ? 30 : 8, () => random.pick([..."abcdefgh"])).join("");
}
