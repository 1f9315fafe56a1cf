import { type CST, isScalar, type ParsedNode } from "yaml";
import { inlineSpelling } from "../spell/spelling.js";
import { readBlockScalar } from "./block-scalar.js";
import { readFlow } from "./flow.js";
import type { Leaf, ValuePrefix } from "./leaf-types.js";
import type { Reader } from "./reader.js";

/** Reads a scalar, an alias or a flow collection that stands after a colon or dash. */
export function readLeaf(reader: Reader, value: ParsedNode, prefix: ValuePrefix): Leaf {
  const { text } = reader.source;
  const { place, start, tokens } = prefix;
  const anchor = tokens.find(({ type }) => type === "anchor");
  const tag = tokens.find(({ type }) => type === "tag");
  // The encoder writes the anchor itself.
  const upTo = (end: number): string =>
    anchor
      ? text.slice(start, anchor.offset).replace(/[ \t]+$/, "") + text.slice(endOf(anchor), end)
      : text.slice(start, end);

  if (isScalar(value) && value.srcToken?.type === "block-scalar") {
    return readBlockScalar(reader, value, prefix, upTo);
  }
  if (isScalar(value) && !value.srcToken) {
    const headEnd = Math.max(start, ...[anchor, tag].map((token) => (token ? endOf(token) : 0)));
    const { node: empty, spell } = readFlow(reader, value, value.range[1]);
    const spelling = tag || upTo(headEnd) ? undefined : inlineSpelling(spell, "", place);
    return { node: empty, spelling, headEnd, last: headEnd };
  }

  // A tag is part of a scalar's text, as it must go when the value changes. On a collection it means nothing.
  const from = tag?.offset ?? value.range[0];
  const { node: result, spell } = readFlow(reader, value, from);
  const end = value.range[1];
  const spelling = tag && anchor ? undefined : inlineSpelling(spell, upTo(from), place);
  return { node: result, spelling, headEnd: end, last: end };
}

function endOf({ offset, source }: CST.SourceToken): number {
  return offset + source.length;
}
