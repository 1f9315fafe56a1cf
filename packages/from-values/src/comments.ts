import { type AnyNode, attributes, note } from "@helmgen/core";
import { membersOf } from "./data.js";

/** The text of comment lines, without their indentation and markers. */
export function commentText(lines: string): string {
  return lines.replace(/^[ \t]*#+ ?/gm, "").trimEnd();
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
