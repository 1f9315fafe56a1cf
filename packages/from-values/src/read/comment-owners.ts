import { type AnyNode, attributes } from "@helmgen/core";
import { asidesOf } from "../comments.js";
import type { Source } from "../parse/source.js";

/** An entry or item, and the column of its key or dash. */
interface Member {
  readonly node: AnyNode;
  readonly column: number;
}

/** The lines above an entry or item that no earlier one has a claim to. */
export interface LinesAbove {
  /** Those that stand between the two. */
  readonly free: string[];
  /** Its own comment: those that touch it. */
  readonly own: string[];
}

const COMMENT_OR_BLANK = /^[ \t]*(?:#|$)/;

/**
 * Decides which value each comment and blank line belongs to, by its line and column.
 *
 * A cursor follows the reader through the file. When the reader reaches a key or dash, the lines from the cursor up to
 * it hold no data, and are cut in three. The comments that touch the key are its own. Before those, each value that
 * has just ended takes the lines that are indented further than its key, innermost value first: these are examples such
 * as the ones under `resources: {}`. What remains is free, and becomes notes and blank lines of the mapping.
 */
export class CommentOwners {
  readonly #source: Source;
  /** Where the first line starts that has no owner yet. */
  #cursor = 0;
  /** The members that end at the cursor, innermost first. */
  #ended: Member[] = [];

  constructor(source: Source) {
    this.#source = source;
  }

  /** Moves on to the line after the one that holds `offset`. */
  skipLineAt(offset: number): void {
    this.#cursor = this.#source.lineEnd(offset) + 1;
  }

  /** Notes that a member has been read, and may own the lines that come next. */
  addEnded(node: AnyNode, column: number): void {
    this.#ended.push({ node, column });
  }

  /** Lets the members that have just ended own no more lines, as they will not be in the tree. */
  forgetEnded(): void {
    this.#ended = [];
  }

  /** Deals with the lines up to the member that starts at `offset`, in `column`. */
  assignUpTo(offset: number, column: number): LinesAbove {
    const { lines, afterMarker } = this.#linesBefore(this.#source.lineStart(offset));
    let first = lines.length;
    while (first > afterMarker && lines[first - 1]?.includes("#")) first--;
    // Lines that are indented further continue what came before, such as examples below `resources: {}`.
    while (this.#ended.length > 0 && columnOf(lines[first] ?? "") > column) first++;
    const own = lines.splice(first);
    return { own, free: this.#assignIndented(lines) };
  }

  /** Deals with the lines at the end of the file, and returns those that are free. */
  assignRest(): string[] {
    return this.#assignIndented(this.#linesBefore(this.#source.text.length).lines);
  }

  /** The comment and blank lines up to `end`, and how many of them come before the last `---`. */
  #linesBefore(end: number): { lines: string[]; afterMarker: number } {
    const lines: string[] = [];
    let afterMarker = 0;
    while (this.#cursor < end) {
      const line = this.#source.text.slice(this.#cursor, this.#source.lineEnd(this.#cursor));
      this.#cursor += line.length + 1;
      if (COMMENT_OR_BLANK.test(line)) {
        lines.push(line);
      } else {
        // A document marker, a directive, or a tag or anchor on a line of its own.
        const at = line.search(/\s#/);
        if (at >= 0) lines.push(line.slice(at + 1));
        afterMarker = lines.length;
      }
    }
    return { lines, afterMarker };
  }

  /** Gives each ended member the comments that are indented under it, and returns the other lines. */
  #assignIndented(lines: readonly string[]): string[] {
    let start = 0;
    for (const { node, column } of this.#ended) {
      let end = start;
      for (let index = start; index < lines.length; index++) {
        const indent = columnOf(lines[index] as string);
        if (indent > column) end = index + 1;
        else if (indent >= 0) break;
      }
      if (end > start) putBelow(node, lines.slice(start, end));
      start = end;
    }
    this.#ended = [];
    return lines.slice(start);
  }
}

/** The column of a comment line, and -1 for a blank one. */
function columnOf(line: string): number {
  return line.indexOf("#");
}

/** Puts lines at the end of a node. A block mapping takes them as members, so they stay when its last entry goes. */
export function putBelow(node: AnyNode, lines: readonly string[]): void {
  const layout = node.attributes?.layout ?? {};
  if (node.kind === "mapping" && layout.indent !== undefined) {
    for (const aside of asidesOf(lines, (layout.column ?? 0) + layout.indent)) node.append(aside);
  } else {
    const below = (layout.below === undefined ? lines : [layout.below, ...lines]).join("\n");
    node.set(attributes({ layout: { ...layout, below } }));
  }
}
