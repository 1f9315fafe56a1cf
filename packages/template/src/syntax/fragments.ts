import { HelmgenError } from "@helmgen/core";
import { parseSegment, type Segment } from "./segment.js";
import { Source } from "./source.js";
import { readToken } from "./tokens.js";
import type { SyntaxNode } from "./tree.js";
import { walk } from "./walk.js";

// Hand-written code in a program comes in fragments: one `raw()` may open a block that another closes. These
// functions read such code action by action. They never refuse it, since to judge the whole file is Helm's part.

/** The texts, comments and actions of template text, up to the first that does not parse. */
export function segmentsOf(text: string): Segment[] {
  const source = new Source(text);
  const segments: Segment[] = [];
  const next = (): Segment | undefined => parseSegment(source);
  for (let segment = attempt(next); segment; segment = attempt(next)) segments.push(segment);
  return segments;
}

/**
 * Reads what stands between `{{` and `}}`, such as `range $i, $x := .list`, `else if .a` or a bare pipeline. Gives
 * `undefined` if that does not parse. Positions count from an added `{{ `.
 */
export function parseAction(code: string): Segment | undefined {
  return attempt(() => parseSegment(new Source(`{{ ${code} }}`)));
}

/** The word that some code starts with, such as `else` or a function's name, even if the rest does not parse. */
export function firstWord(code: string): string | undefined {
  const source = new Source(code);
  const token = attempt(() => readToken(source, source.here()));
  return token?.kind === "word" ? token.text : undefined;
}

/** Every node of a segment's pipeline, in source order. */
export function nodesOf(segment: Segment | undefined): SyntaxNode[] {
  return segment && "pipe" in segment && segment.pipe ? [...walk(segment.pipe)] : [];
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof HelmgenError) return undefined;
    throw error;
  }
}
