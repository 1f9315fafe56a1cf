import type { AnyNode } from "@helmgen/core";
import { membersOf } from "../data.js";

/** The comments around a value, as `verbatim()` takes them. */
export interface Surroundings {
  readonly above: string[];
  readonly trailing: string;
  readonly below: string[];
}

/** A child that holds data, with the comments that go with it. */
export interface Surrounded {
  readonly step: string | number;
  readonly node: AnyNode;
  readonly comments: Surroundings;
}

/** The children of a node. Code has no place for a free line, so each goes above the child that follows it. */
export function surroundedChildren(parent: AnyNode): Surrounded[] {
  const children: Surrounded[] = [];
  let free: string[] = [];
  for (const [step, node] of membersOf(parent)) {
    if (node.kind === "aside") {
      free = free.concat(linesAbove(node));
    } else {
      children.push({ step: step as string | number, node, comments: surroundings(node, free) });
      free = [];
    }
  }
  return children;
}

/** The comments around a node that follows the lines `free`. Its `below` takes the free lines that end it. */
export function surroundings(node: AnyNode, free: readonly string[] = [], depth = 2): Surroundings {
  const { trailing = "", layout = {} } = node.attributes ?? {};
  const members = membersOf(node).map(([, member]) => member);
  const last = members.slice(members.findLastIndex(({ kind }) => kind !== "aside") + 1);
  const indented = last.flatMap(linesAbove).map((line) => line && " ".repeat(depth) + line);
  return {
    above: [...free, ...linesAbove(node)],
    trailing: layout.trailing?.means === trailing ? layout.trailing.text.trim() : trailing && `# ${trailing}`,
    below: [...indented, ...[layout.inside, layout.below].flatMap((text) => outdent(text, layout.column))],
  };
}

function linesAbove(node: AnyNode): string[] {
  const { comment, column } = node.attributes?.layout ?? {};
  if (comment?.means === node.comment) return outdent(comment.text, column);
  if (node.comment) return node.comment.split("\n").map((line) => `# ${line}`.trimEnd());
  return node.kind === "aside" ? [""] : [];
}

function outdent(text: string | undefined, column = 0): string[] {
  const lines = text?.split("\n") ?? [];
  return lines.map((line) => (line.trim() ? line.slice(Math.min(column, line.search(/\S/))) : ""));
}
