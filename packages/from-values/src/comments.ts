import { type AnyNode, attributes, blank, note } from "@helmgen/core";
import { membersOf } from "./data.js";

/** The text of comment lines, without their indentation and markers. */
export function commentText(lines: string): string {
  return lines.replace(/^[ \t]*#+ ?/gm, "").trimEnd();
}

/** The text of the comments below a node's key, whether they stand before its value or after it. */
export function commentBelow(node: AnyNode): string {
  const { inside, below } = node.attributes?.layout ?? {};
  return commentText([inside, below].filter(Boolean).join("\n"));
}

/** A comment that stands free, and is written again just as `lines` have it. */
export function noteOf(lines: readonly string[], column: number): AnyNode {
  const text = lines.join("\n");
  const means = commentText(text);
  return note(means, attributes({ wrap: "verbatim", layout: { column, comment: { text, means } } }));
}

/** The comment lines in and around a node, in the order of the file. */
export function commentLinesIn(node: AnyNode): string[] {
  const { column = 0, comment, trailing, inside, below } = node.attributes?.layout ?? {};
  const inner = membersOf(node).flatMap(([, member]) => commentLinesIn(member));
  const atEnd = trailing && " ".repeat(column) + trailing.text.trimStart();
  return [comment?.text, atEnd, inside, ...inner, below]
    .flatMap((text) => text?.split("\n") ?? [])
    .filter((line) => line.includes("#"));
}

/** Free lines as members of a mapping: a note for each block of comments, and a blank for each empty line. */
export function asidesOf(lines: readonly string[], column: number): AnyNode[] {
  const asides: AnyNode[] = [];
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    while (lines[start]?.includes("#") && lines[end]?.includes("#")) end++;
    asides.push(lines[start] === "" ? blank() : noteOf(lines.slice(start, end), column));
  }
  return asides;
}
