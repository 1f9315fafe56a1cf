import type { AnyNode, ErrorCodes, HelmgenError } from "@helmgen/core";
import type { Parsed } from "../parse/parse.js";
import { countBelow, type Source } from "../parse/source.js";

/** What the steps that turn parsed YAML into nodes share. */
export class Reader {
  readonly source: Source;
  /** The keys and indexes that lead to the value at hand. */
  readonly path: (string | number)[] = [];
  /** The node of each anchor so far; `undefined` while it is still being read. */
  readonly anchors: Map<string, AnyNode | undefined> = new Map();
  /** How many values aliases have added. */
  expansion = 0;

  readonly #comments: readonly number[];
  readonly #onWarning: ((warning: HelmgenError) => void) | undefined;

  constructor({ source, comments }: Parsed, onWarning: ((warning: HelmgenError) => void) | undefined) {
    this.source = source;
    this.#comments = comments;
    this.#onWarning = onWarning;
  }

  error(code: ErrorCodes["from-values"], reason: string, offset: number): HelmgenError {
    return this.source.error(code, reason, offset, this.path);
  }

  warn(code: ErrorCodes["from-values"], reason: string, offset: number): void {
    this.#onWarning?.(this.error(code, reason, offset));
  }

  /** Reads the child under `step`. */
  under<T>(step: string | number, read: () => T): T {
    this.path.push(step);
    const result = read();
    this.path.pop();
    return result;
  }

  /** Reads a node, and makes it known to later aliases if it has an anchor. */
  anchored<T extends { readonly node: AnyNode }>(anchor: string | undefined, read: () => T): T {
    if (anchor === undefined) return read();
    this.anchors.set(anchor, undefined);
    const result = read();
    // A child may have taken the name since.
    this.anchors.set(anchor, this.anchors.get(anchor) ?? result.node);
    return result;
  }

  /** Whether a comment starts between two offsets. */
  hasComments(start: number, end: number): boolean {
    return (this.#comments[countBelow(this.#comments, start)] ?? end) < end;
  }

  /** The comments between two offsets, each as a line that starts at `column`. */
  commentsBetween(start: number, end: number, column: number): string[] {
    const offsets = this.#comments.slice(countBelow(this.#comments, start), countBelow(this.#comments, end));
    return offsets.map((at) => " ".repeat(column) + this.source.text.slice(at, this.source.lineEnd(at)));
  }
}
