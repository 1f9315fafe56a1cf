import type { AnyNode } from "@helmgen/core";
import { membersOf } from "../data.js";

/** A child that holds data, with the comment and blank lines around it. Indentation counts from its key or dash. */
export interface Surrounded {
  readonly step: string | number;
  readonly node: AnyNode;
  /** The lines before it that belong to no value. */
  readonly free: readonly string[];
  readonly above: readonly string[];
  readonly trailing: string;
  readonly below: readonly string[];
}

/** The children of a node, and the free lines after the last. A root's own comments count as free lines within it. */
export function surroundedChildren(
  parent: AnyNode,
  isRoot: boolean,
): { children: Surrounded[]; end: string[] } {
  const children: Surrounded[] = [];
  let free = isRoot ? linesAbove(parent) : [];
  for (const [step, node] of membersOf(parent)) {
    if (node.kind === "aside") {
      for (const line of linesAbove(node)) free.push(line);
    } else {
      const around = { free, above: linesAbove(node), trailing: trailingOf(node), below: linesBelow(node) };
      children.push({ step: step as string | number, node, ...around });
      free = [];
    }
  }
  return { children, end: isRoot ? free.concat(linesBelow(parent)) : free };
}

function linesAbove(node: AnyNode): string[] {
  const { comment, column } = node.attributes?.layout ?? {};
  if (comment?.means === node.comment) return outdent(comment.text, column);
  if (node.comment) return node.comment.split("\n").map((line) => `# ${line}`.trimEnd());
  return node.kind === "aside" ? [""] : [];
}

function trailingOf(node: AnyNode): string {
  const { trailing = "", layout } = node.attributes ?? {};
  return layout?.trailing?.means === trailing ? layout.trailing.text.trim() : trailing && `# ${trailing}`;
}

function linesBelow(node: AnyNode): string[] {
  const { inside, below, column } = node.attributes?.layout ?? {};
  return [inside, below].flatMap((text) => outdent(text, column));
}

function outdent(text: string | undefined, column = 0): string[] {
  const lines = text?.split("\n") ?? [];
  return lines.map((line) => (line.trim() ? line.slice(Math.min(column, line.search(/\S/))) : ""));
}
