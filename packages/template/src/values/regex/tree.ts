/** One character. `text` is its spelling in the source, where JavaScript and RE2 both read that as this character. */
export interface Character {
  readonly kind: "character";
  readonly code: number;
  readonly text?: string | undefined;
}

/** `a-z`, in a class. */
export interface Range {
  readonly kind: "range";
  readonly from: Character;
  readonly to: Character;
}

/** Characters that have a name, such as `\d`, `\p{L}` or `[:alpha:]`, as RE2 spells them. */
export interface Named {
  readonly kind: "named";
  readonly text: string;
}

/** What a class holds. */
export type Member = Character | Range | Named;

/** Alternatives, each a sequence. */
export type Branches = readonly (readonly Piece[])[];

/** A part of a regular expression. */
export type Piece =
  | Character
  | Named
  | { readonly kind: "class"; readonly negated: boolean; readonly members: readonly Member[] }
  | { readonly kind: "dot" }
  | { readonly kind: "anchor"; readonly text: string }
  | { readonly kind: "flags"; readonly text: string }
  | { readonly kind: "group"; readonly opening: string; readonly name?: string; readonly branches: Branches }
  | { readonly kind: "repeat"; readonly piece: Piece; readonly text: string; readonly count: number };

/** Thrown with the reason why RE2 has nothing for a pattern. */
export class Unsupported extends Error {}

/** A character with no spelling of its own. */
export function character(code: number): Character {
  return { kind: "character", code };
}

/** The characters from one code point to another. */
export function range(from: number, to: number): Range {
  return { kind: "range", from: character(from), to: character(to) };
}
