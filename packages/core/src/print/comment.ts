import type { AnyNode } from "../nodes/kinds.js";
import { type CommentLine, runHook } from "../plugin.js";
import { commentLines } from "../text/escape.js";
import { wrapGreedily } from "../text/wrap.js";
import { printCommentLine } from "./comment-line.js";
import { printLinesAsRead } from "./layout.js";
import type { Printer } from "./printer.js";

/** Writes the comment above a node. */
export function printComment(printer: Printer, node: AnyNode, column: number): void {
  const layout = node.attributes?.layout;
  if (layout?.comment?.means === node.comment) {
    printLinesAsRead(printer, layout.comment.text, layout, column);
    return;
  }
  if (!node.comment) return;

  const lines = wrap(printer, node, Math.max(1, printer.settings.wrap - column - 2));
  if (node.kind === "definition" || (node.kind === "aside" && node.form === "templateNote")) {
    printTemplateComment(printer, node, column, lines);
    return;
  }
  for (const { marker, text } of lines) printCommentLine(printer, column, `${marker} ${text}`.trimEnd());
}

type MarkedLine = Exclude<CommentLine, string>;

function wrap(printer: Printer, node: AnyNode, width: number): MarkedLine[] {
  const paragraphs = commentLines(node.comment.trimEnd());
  const own = node.attributes?.wrap;
  if (own === "verbatim") return paragraphs.flatMap(sanitize);

  const text = paragraphs.join("\n");
  for (const plugin of own ? [own] : printer.settings.plugins) {
    const hook = (): MarkedLine[] | undefined => {
      const lines = plugin.wrapComment?.(text, { width });
      if (lines !== undefined && !Array.isArray(lines))
        throw new Error("wrapComment must return an array of lines");
      return lines?.flatMap(sanitize);
    };
    const lines = runHook(plugin, hook, () => printer.locate(node));
    if (lines) return lines;
  }
  return wrapGreedily(text, width).map((line) => ({ marker: "#", text: line }));
}

/** Whatever a strategy returns stays inside the comment. */
function sanitize(line: CommentLine): MarkedLine[] {
  const source = typeof line === "string" ? line : line?.text;
  if (typeof source !== "string") throw new Error("a comment line must be a string or { text, marker }");
  const marker = typeof line !== "string" && line.marker === "##" ? "##" : "#";
  return commentLines(source).map((text) => ({ marker, text }));
}

function printTemplateComment(printer: Printer, node: AnyNode, column: number, lines: MarkedLine[]): void {
  printer.requireTemplate(node, "a template comment");
  const texts = lines.map(({ text }) => text.replaceAll("*/", "*\\/").trimEnd());
  const pad = printer.pad(column);
  const open = node.kind === "definition" ? "{{/*" : "{{- /*";
  const body =
    texts.length === 1 && `${pad}${open} ${texts[0]} */}}`.length <= printer.settings.wrap
      ? ` ${texts[0]} `
      : `\n${texts.map((text) => text && pad + text).join("\n")}\n${pad}`;
  printer.action(column, `${open}${body}*/}}`);
}
