import type { Line } from "../layout/rows.js";
import { Holes } from "./holes.js";

/** What a line of YAML starts with. `rest` is what follows that, as `holes` hides it. */
export interface LineForm {
  readonly kind: "blank" | "comment" | "separator" | "dash" | "key" | "value";
  readonly key: string;
  readonly rest: string;
  /** The column of `rest`, from the start of the line's text. */
  readonly offset: number;
  readonly holes: Holes;
}

const STARTS = [
  ["blank", /^\s*$/],
  ["comment", /^\s*#+ ?/],
  ["separator", /^---(?:\s+|$)/],
  ["dash", /^-(?:\s+|$)/],
  ["key", /^("(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|[^\s"'[{|>](?:(?!\s#).)*?)[ \t]*:(?:\s+|$)/],
] as const;

/** The start of a block scalar, with its style, its indentation and how it ends. */
export const BLOCK_HEADER = /^([|>])(?=[-+]?(\d)?)\d?([-+])?\d?\s*(?:#.*)?$/;

const forms = new WeakMap<Line, LineForm>();

export function formOf(line: Line): LineForm {
  const form = forms.get(line) ?? readForm(line);
  forms.set(line, form);
  return form;
}

function readForm({ indent, pieces }: Line): LineForm {
  const holes = new Holes();
  const text = holes.hide(pieces);
  for (const [kind, pattern] of STARTS) {
    const [start, key = ""] = pattern.exec(text) ?? [];
    if (start !== undefined && (kind !== "separator" || indent === 0))
      return { kind, key, rest: text.slice(start.length), offset: start.length, holes };
  }
  return { kind: "value", key: "", rest: text, offset: 0, holes };
}

/** Whether a line says nothing of the structure around it. */
export function isNeutral(line: Line): boolean {
  const { kind } = formOf(line);
  return kind === "blank" || kind === "comment";
}

/** Whether nothing but a comment is left of a line. */
export function isOver(rest: string): boolean {
  return /^\s*(?:#|$)/.test(rest);
}
