import { CoreError, type ErrorCodes, type ErrorDetails, type HelmgenError } from "../errors.js";
import type { AnyNode, Place } from "../nodes/kinds.js";
import type { Settings } from "../options.js";
import { escapeActions } from "../text/escape.js";
import { plainOrQuoted } from "../text/quote.js";
import { walk } from "../tree/walk.js";

/** The spot in the output that a node fills. */
export interface Slot {
  readonly place: Place;
  /** The column of the key or dash. */
  readonly column: number;
  /** `key:`, `-`, or nothing. */
  readonly label: string;
  /** Whether `---` must come before the document that stands here. */
  readonly separate: boolean;
}

/** The output may end in a `|` scalar, which needs its last newline. */
export const NEEDS_NEWLINE = 1;
/** The output may end in a `|+` scalar, which would take in a blank line. */
export const TAKES_BLANKS = 2;

const PADS = Array.from({ length: 40 }, (_, column) => " ".repeat(column));

/** The text written so far, and what the next line must know of it. */
export class Printer {
  /** How the output may end, whichever branches Helm takes. */
  ending = 0;
  /** After a block scalar, the column from which a comment would be read as more of its text. */
  textColumn = Infinity;
  /** How many actions enclose the next line. */
  depth = 0;
  /** The nodes written with an anchor so far. */
  readonly anchors: Map<string, AnyNode> = new Map();
  readonly settings: Settings;

  readonly #root: AnyNode;
  #text = "";
  readonly #pieces: string[] = [];
  #count = 0;
  readonly #inlined = new Map<string, string>();
  /** Dashes that wait for their item's first line. */
  #dashes = "";
  #gap = false;

  constructor(root: AnyNode, settings: Settings) {
    this.#root = root;
    this.settings = settings;
  }

  /** All that has been written. */
  text(): string {
    this.#pieces.length = this.#count;
    this.#text += this.#pieces.join("");
    this.#count = 0;
    return this.#text;
  }

  /** Adds text as it is. Pieces are joined in batches: a string grown piece by piece keeps each one alive. */
  write(text: string): void {
    this.#pieces[this.#count++] = text;
    if (this.#count === 2000) this.text();
  }

  pad(column: number): string {
    return PADS[column] ?? " ".repeat(column);
  }

  /** Writes a line of YAML: `text`, and `value` after a space if there is one. */
  line(column: number, text: string, value?: string): void {
    if (this.#gap) this.#closeGap(false);
    this.write(this.#dashes || this.pad(column));
    this.write(text);
    if (value) {
      this.write(" ");
      this.write(value);
    }
    this.write("\n");
    this.#dashes = "";
    this.ending = 0;
    this.textColumn = Infinity;
  }

  /** Writes a line of template code that starts with `{{-`, and so leaves no line in Helm's output. */
  action(column: number, text: string): void {
    this.endDashes();
    if (this.#gap) this.#closeGap(true);
    this.write(`${this.pad(column)}${text}\n`);
  }

  /** Starts a list item whose first line comes later, and whose content stands `width` columns further in. */
  dash(column: number, width: number): void {
    this.#dashes = `${this.#dashes || this.pad(column)}-${this.pad(width - 1)}`;
  }

  hasDashes(): boolean {
    return this.#dashes !== "";
  }

  /** Puts waiting dashes on a line of their own. */
  endDashes(): void {
    if (!this.#dashes) return;
    this.#dashes = this.#dashes.trimEnd();
    this.line(0, "");
  }

  /** Asks for one blank line before the next line. */
  gap(): void {
    this.#gap = true;
  }

  /** Writes a blank line, unless it could become part of a value. */
  blank(): void {
    this.endDashes();
    this.#closeGap(false);
  }

  #closeGap(trimmed: boolean): void {
    if (trimmed || !(this.ending & TAKES_BLANKS)) this.write("\n");
    this.#gap = false;
  }

  /** Keeps text from being read as template code. */
  literal(text: string): string {
    return this.settings.template ? escapeActions(text) : text;
  }

  /** A string as a key or a one-line value. Most recur, so the first few thousand are remembered. */
  inline(text: string): string {
    let written = this.#inlined.get(text);
    if (written === undefined) {
      written = this.literal(plainOrQuoted(text));
      if (this.#inlined.size < 4000) this.#inlined.set(text, written);
    }
    return written;
  }

  /** Refuses template code in plain YAML. */
  requireTemplate(node: AnyNode, what: string): void {
    if (this.settings.template) return;
    throw this.error(node, "TEMPLATE_IN_PLAIN_YAML", `${what} needs a template, and template is false`);
  }

  misplaced(node: AnyNode, { place }: Slot): HelmgenError {
    const what = node.kind === "aside" ? node.form : node.kind;
    return this.error(node, "MISPLACED_NODE", `a ${what} node cannot stand as ${PLACES[place]}`);
  }

  error(node: AnyNode, code: ErrorCodes["core"], reason: string): HelmgenError {
    return new CoreError(code, reason, this.locate(node));
  }

  /** Searches for a node's place, so that printing need not keep a path for the sake of errors. */
  locate(target: AnyNode): ErrorDetails {
    let found: ErrorDetails | undefined;
    walk(this.#root, (node, path) => {
      if (node === target) found ??= { path, origin: node.attributes?.origin };
    });
    return found ?? {};
  }
}

const PLACES: Record<Place, string> = {
  value: "a key's value",
  item: "an item of a list",
  entries: "entries of a mapping; use a mapping, or add() it under a key",
  items: "items of a list; spread a list",
  document: "a document",
  body: "the body of a definition",
};
