import { isBlock, joined, mapArms, type Output, type Piece } from "../evaluate/pieces.js";
import { unnamed, type Value } from "../evaluate/values.js";
import { attempt } from "../unconvertible.js";
import { hasBreak, startsWithBreak } from "./breaks.js";
import { layOut } from "./lay-out.js";
import { isBlank, linesIn, type Row } from "./rows.js";

/** How a named template's output is placed by the template itself. */
export interface Margin {
  /** It starts with a line break. */
  readonly breaks: boolean;
  /** The spaces before its first line. */
  readonly indent: number;
  readonly hasLines: boolean;
}

const NONE: Margin = { breaks: false, indent: 0, hasLines: false };

/** Lays out YAML in which named templates bring line breaks and indentation of their own. */
export class Margins {
  readonly bodyOf: (name: string) => readonly Piece[] | undefined;
  readonly #known = new Map<string, Margin>();

  constructor(bodyOf: (name: string) => readonly Piece[] | undefined) {
    this.bodyOf = bodyOf;
  }

  layOutYaml(pieces: readonly Piece[]): Row[] {
    return layOut(this.#withBreaks(pieces), false);
  }

  of(named: Value): Margin {
    const value = unnamed(named);
    return value.kind === "include" ? this.ofTemplate(value.name) : NONE;
  }

  ofTemplate(name: string): Margin {
    const known = this.#known.get(name);
    if (known) return known;
    // A template that calls itself finds this.
    this.#known.set(name, NONE);
    const margin = this.#measure(this.#withBreaks(this.bodyOf(name) ?? []));
    this.#known.set(name, margin);
    return margin;
  }

  #measure(pieces: readonly Piece[]): Margin {
    const hasLines = hasBreak(pieces);
    const breaks = hasLines && startsWithBreak(pieces, 0, true, true);
    const rows = attempt(
      () => layOut(pieces, false),
      () => [],
    );
    for (const {
      indent,
      pieces: [first = "", ...others],
    } of linesIn(rows)) {
      if (isBlank([first, ...others]) || (typeof first === "string" && first.startsWith("#"))) continue;
      const inner = typeof first === "object" && first.kind === "output" ? this.of(first.value).indent : 0;
      return { breaks, indent: indent + inner, hasLines };
    }
    return { breaks, indent: 0, hasLines };
  }

  #withBreaks(pieces: readonly Piece[]): Piece[] {
    return joined(
      pieces.flatMap((piece, index): Piece[] => {
        // Helm starts a document right after `---`, even on the same line.
        if (typeof piece === "string")
          return [(index === 0 ? `\n${piece}` : piece).endsWith("\n---") ? `${piece}\n` : piece];
        if (isBlock(piece)) return [mapArms(piece, (arm) => this.#withBreaks(arm))];
        if (piece.kind !== "output" || !this.of(piece.value).breaks) return [piece];
        const output: Output = { ...piece, ownsBreak: true };
        return [`\n${" ".repeat(piece.hang ?? 0)}`, output];
      }),
    );
  }
}
