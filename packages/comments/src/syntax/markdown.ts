import MarkdownIt, { type Token } from "markdown-it";
import { type Span, spansOf } from "../text/pieces.js";

/** The quote marks, bullets, numbers and task box that open a line. */
export const CONTAINERS = /^(?:[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)])[ \t](?:\[[ xX]\] )?))*[ \t]*/;

const INDENT = /^[ \t>]*/;
const CODE_INDENT = 4;
const ESCAPE_OR_CODE = /\\[!-~]|(`+)(?!`)(?:.*?(?<!`)\1(?!`))?/g;
const LINK = /!?\[[^[\]]*(?:\[[^[\]]*\][^[\]]*)*\](?:\([^()]*(?:\([^()]*\)[^()]*)*\)|\[[^[\]]*\])/g;
/** A word that would open a block at the start of a line, with the blank before it. */
const BLOCK_OPENER = /[ \t](?:(?:[-=_*+]+|#{1,6}|\d{1,9}[.)])(?![^ \t])|[>|]|```|~~~)/g;
/** At the end of a line, a backslash would be a hard break. */
const BACKSLASH = /\\[ \t]+[^ \t]/g;

/** Makes a function that finds the lines of Markdown that are prose, by their index. */
export function proseFinder(): (lines: readonly string[]) => Set<number> {
  const parser = new MarkdownIt();
  return (lines) => {
    const tokens: Token[] = [];
    parser.block.parse(lines.join("\n"), parser, {}, tokens);
    const prose = new Set<number>();
    for (const { type, map } of tokens) {
      if (type !== "paragraph_open" || !map) continue;
      const [first, end] = map;
      const margin = columnsOf(CONTAINERS, lines[first] ?? "");
      lines.slice(first, end).forEach((line, offset) => {
        if (!isLaidOut(line, margin)) prose.add(first + offset);
      });
    }
    return prose;
  };
}

/** The stretches of a paragraph in which a line break would change what it means as Markdown. */
export function inlineSpans(text: string): Span[] {
  const literals = spansOf(text, ESCAPE_OR_CODE);
  const withoutLiterals = text.replace(ESCAPE_OR_CODE, (literal) => "x".repeat(literal.length));
  return literals.concat(
    spansOf(withoutLiterals, LINK),
    spansOf(text, BLOCK_OPENER),
    spansOf(text, BACKSLASH),
  );
}

/** Comments often hold code with no blank line above it, or a table with no rule, which Markdown reads as prose. */
function isLaidOut(line: string, margin: number): boolean {
  return line.replace(CONTAINERS, "").startsWith("|") || columnsOf(INDENT, line) >= margin + CODE_INDENT;
}

function columnsOf(lead: RegExp, line: string): number {
  return lead.exec(line)?.[0].replaceAll("\t", " ".repeat(CODE_INDENT)).length ?? 0;
}
