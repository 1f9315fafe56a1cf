import type { AnyNode, Layout, Place } from "@helmgen/core";
import { type CST, isScalar, type ParsedNode } from "yaml";
import { inlineSpelling } from "../spell/spelling.js";
import { readBlockScalar } from "./block-scalar.js";
import { readFlow } from "./flow.js";
import type { Reader } from "./reader.js";

/** What stands between a colon or dash and its value. */
export interface Opening {
  readonly place: Place;
  /** The column of the key or dash. */
  readonly column: number;
  /** The offset after the colon or dash. */
  readonly start: number;
  /** The tokens from there to the value: spaces, comments, a tag and an anchor. */
  readonly tokens: readonly CST.SourceToken[];
}

/** A value that is not a block collection. */
export interface Leaf {
  readonly node: AnyNode;
  readonly spelling: Layout["value"];
  /** Where a trailing comment may start. */
  readonly headEnd: number;
  /** An offset in the value's last line. */
  readonly last: number;
}

export function readLeaf(reader: Reader, value: ParsedNode, opening: Opening): Leaf {
  const { text } = reader.source;
  const { place, start, tokens } = opening;
  const anchor = tokens.find(({ type }) => type === "anchor");
  const tag = tokens.find(({ type }) => type === "tag");
  // The encoder writes the anchor itself.
  const upTo = (end: number): string =>
    anchor
      ? text.slice(start, anchor.offset).replace(/[ \t]+$/, "") + text.slice(endOf(anchor), end)
      : text.slice(start, end);

  if (isScalar(value) && value.srcToken?.type === "block-scalar") {
    return readBlockScalar(reader, value, opening, upTo);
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
