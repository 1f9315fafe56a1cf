import {
  type AnyNode,
  type Attributes,
  type Layout,
  type List,
  list,
  type Mapping,
  node,
} from "@helmgen/core";
import { type CST, isCollection, isMap, isScalar, type ParsedNode, type YAMLMap, type YAMLSeq } from "yaml";
import { asidesOf, commentText } from "../comments.js";
import { takeItems } from "../parse/take-items.js";
import { type CommentOwners, putBelow } from "./comment-owners.js";
import { Entries } from "./entries.js";
import { isMergeKey } from "./keys.js";
import { readLeaf } from "./leaf.js";
import type { ValuePrefix } from "./leaf-types.js";
import type { Reader } from "./reader.js";

type Writable<T> = { -readonly [Name in keyof T]: T[Name] };

/** An entry or item, up to its value. */
interface Member extends ValuePrefix {
  /** Where its key or dash starts. */
  readonly offset: number;
  /** The lines of its comment. */
  readonly own: readonly string[];
  readonly key?: Layout["key"];
}

/** Reads a block mapping and all below it, in the order of the file, which is the order that `CommentOwners` relies on. */
export function readMapping(reader: Reader, owners: CommentOwners, map: YAMLMap.Parsed): Mapping {
  const { source } = reader;
  const column = columnOf(reader, map);
  const entries = new Entries(reader, column);
  for (const [, { key, value, srcToken }] of takeItems(map)) {
    const { start: before, sep = [] } = srcToken as CST.CollectionItem;
    const prefix = before.find(isPrefix);
    const offset = prefix?.offset ?? key.range[0];
    const { free, own } = owners.assignUpTo(offset, column);
    for (const aside of asidesOf(free, column)) entries.append(aside);

    const colon = sep.findIndex(({ type }) => type === "map-value-ind");
    const start = colon < 0 ? key.range[1] : (sep[colon] as CST.SourceToken).offset + 1;
    // Only a key that follows `?` can have comments before its colon.
    if (prefix) own.push(...reader.commentsBetween(offset, start, column));
    entries.add(key, value, (name) => {
      const spelt =
        !prefix && isScalar(key) ? { text: source.text.slice(offset, start - 1), means: name } : undefined;
      const tokens = sep.slice(colon + 1);
      return readMember(reader, owners, value, {
        place: "value",
        offset,
        column,
        own,
        key: spelt,
        start,
        tokens,
      });
    });
    if (isMergeKey(key)) owners.forgetEnded();
  }
  return entries.toMapping();
}

function readList(reader: Reader, owners: CommentOwners, sequence: YAMLSeq.Parsed): List {
  const column = columnOf(reader, sequence);
  const result = list();
  let previous: AnyNode | undefined;
  for (const [index, value] of takeItems(sequence)) {
    const before = (sequence.srcToken as CST.BlockSequence).items[index]?.start ?? [];
    const dash = before.findIndex(({ type }) => type === "seq-item-ind");
    const { offset } = before[dash] as CST.SourceToken;
    // A list holds only its items, so that indexes are those of the data. Free lines go with a neighbour.
    const { free, own } = owners.assignUpTo(offset, column);
    if (previous && free.length > 0) putBelow(previous, free);
    const member: Member = {
      place: "item",
      offset,
      column,
      own: previous ? own : [...free, ...own],
      start: offset + 1,
      tokens: before.slice(dash + 1),
    };
    previous = reader.under(index, () => readMember(reader, owners, value as ParsedNode, member));
    result.add(previous);
  }
  return result;
}

/** Reads the value of an entry or item, and gives it the comments and layout of the whole. */
function readMember(
  reader: Reader,
  owners: CommentOwners,
  value: ParsedNode | null,
  member: Member,
): AnyNode {
  const { offset, column, own, key } = member;
  const layout: Writable<Layout> = { column, key, anchor: value?.anchor };
  const found: Writable<Attributes> = { origin: reader.source.origin(offset), layout };
  const { node: result, ending } = reader.anchored(value?.anchor, () =>
    readValue(reader, owners, value, member, layout),
  );
  if (own.length > 0) {
    const text = own.join("\n");
    found.comment = commentText(text);
    found.wrap = "verbatim";
    layout.comment = { text, means: found.comment };
  }
  if (ending !== undefined) {
    layout.trailing = { text: ending, means: commentText(ending).trim() };
    if (layout.trailing.means) found.trailing = layout.trailing.means;
  }
  owners.addEnded(result, column);
  // The node is new and has none yet, so a modifier would only copy these twice.
  result.attributes = found;
  return result;
}

/** `ending` is the spaces and comment that end the member's line. */
function readValue(
  reader: Reader,
  owners: CommentOwners,
  value: ParsedNode | null,
  member: Member,
  layout: Writable<Layout>,
): { node: AnyNode; ending?: string | undefined } {
  const { source } = reader;
  const { start, column } = member;
  const restOfLine = (from: number): string => source.text.slice(from, source.lineEnd(from));
  if (!value) {
    owners.skipLineAt(start - 1);
    return { node: node(null), ending: source.text[start - 1] === "\n" ? undefined : restOfLine(start) };
  }

  if (isCollection(value) && !value.flow) {
    layout.indent = columnOf(reader, value) - column;
    const compact = value.range[0] < source.lineEnd(start);
    const ending = compact
      ? undefined
      : /(?<![ \t])[ \t]*(?:(?<=[ \t])#[^\n]*)?$/.exec(restOfLine(start))?.[0];
    owners.skipLineAt(start);
    const result = isMap(value) ? readMapping(reader, owners, value) : readList(reader, owners, value);
    return { node: result, ending: ending || (member.place === "item" ? ending : undefined) };
  }

  const { node: result, spelling, headEnd, last } = readLeaf(reader, value, member);
  if (spelling) layout.value = spelling;
  if (reader.hasComments(start, headEnd))
    layout.inside = reader.commentsBetween(start, headEnd, column + 2).join("\n");
  owners.skipLineAt(last);
  return { node: result, ending: restOfLine(headEnd) || undefined };
}

/** The column of a block collection's keys or dashes. */
function columnOf({ source }: Reader, collection: YAMLMap.Parsed | YAMLSeq.Parsed): number {
  const prefix = isMap(collection) ? collection.items[0]?.srcToken?.start.find(isPrefix) : undefined;
  const offset = prefix?.offset ?? collection.range[0];
  return offset - source.lineStart(offset);
}

/** Whether a token is one of those that can come before a key. */
function isPrefix({ type }: CST.SourceToken): boolean {
  return type === "anchor" || type === "tag" || type === "explicit-key-ind";
}
