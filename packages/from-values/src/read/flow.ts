import { type AnyNode, attributes, list, node } from "@helmgen/core";
import { isAlias, isMap, isScalar, type ParsedNode, type YAMLMap, type YAMLSeq } from "yaml";
import { takeItems } from "../parse/take-items.js";
import { flowSpeller, orOnOneLine, type Piece } from "../spell/flow.js";
import { aliasSpeller, inlineSpelling, type Speller, scalarSpeller } from "../spell/spelling.js";
import { expandAlias } from "./aliases.js";
import { Entries } from "./entries.js";
import type { Reader } from "./reader.js";
import { scalarValue } from "./scalars.js";

/** A value in flow style, and the means to write it that way again. */
export interface Flow {
  readonly node: AnyNode;
  readonly spell: Speller;
}

/** Reads an alias, a flow collection, or a scalar whose text starts at `start`. */
export function readFlow(reader: Reader, value: ParsedNode, start: number = value.range[0]): Flow {
  if (isAlias(value)) return { node: expandAlias(reader, value), spell: aliasSpeller(value.source) };
  if (!isScalar(value)) return readCollection(reader, value);
  const data = scalarValue(reader, value);
  return { node: node(data), spell: scalarSpeller(reader.source.text.slice(start, value.range[1]), data) };
}

/**
 * Reads `[…]` or `{…}`. Its text is cut at the start and end of each child, so that it can be written again with only
 * the changed children spelt anew, and with the spaces, line breaks and comments between them as they were.
 */
function readCollection(reader: Reader, value: YAMLMap.Parsed | YAMLSeq.Parsed): Flow {
  const { source } = reader;
  const [start, end] = value.range;
  const pieces: Piece[] = [];
  let cursor = start;
  // The text can be cut into pieces if it has brackets, and every child is written out, with no tag or anchor.
  let regular = value.srcToken !== undefined;

  const readChild = (step: string | number, child: ParsedNode | null, at: number): AnyNode => {
    const origin = source.origin(at);
    if (!child || hasProperties(child) || !child.srcToken) regular = false;
    if (!child) return node(null, attributes({ origin }));

    const { node: result, spell } = reader.anchored(child.anchor, () => readFlow(reader, child));
    const [from, to] = child.range;
    const commented = reader.hasComments(from, to);
    pieces.push({
      step,
      before: source.text.slice(cursor, from),
      spell: commented ? spell : orOnOneLine(spell),
    });
    cursor = to;
    const layout = child.tag ? undefined : { value: inlineSpelling(spell, " ", undefined) };
    return result.set(attributes(commented ? { origin } : { origin, layout }));
  };

  let result: AnyNode;
  if (isMap(value)) {
    const entries = new Entries(reader, 0);
    for (const [, { key, value: child }] of takeItems(value)) {
      entries.add(key, child, (name) => readChild(name, child, key.range[0]));
      regular &&= entries.literal && !hasProperties(key) && !isAlias(key);
    }
    result = entries.toMapping();
  } else {
    const items = list();
    for (const [index, item] of takeItems(value)) {
      items.add(
        reader.under(index, () => readChild(index, item as ParsedNode, (item as ParsedNode).range[0])),
      );
    }
    result = items;
  }

  const commented = reader.hasComments(start, end);
  if (!regular) return { node: result, spell: commented ? () => undefined : orOnOneLine(undefined) };
  const separator = `,${/\n *(?=[^\n]*$)/.exec(pieces.at(-1)?.before ?? "")?.[0] ?? " "}`;
  const text = { kind: result.kind, pieces, end: source.text.slice(cursor, end), separator, commented };
  return { node: result, spell: flowSpeller(text) };
}

function hasProperties({ tag, anchor }: ParsedNode): boolean {
  return tag !== undefined || anchor !== undefined;
}
