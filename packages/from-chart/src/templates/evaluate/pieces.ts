import type { Loop, Value } from "./values.js";

/** A part of a template's output. The white space that trim markers remove is gone. */
export type Piece = string | Output | Aside | Branch<Piece> | Repeat<Piece>;

export interface Output {
  readonly kind: "output";
  readonly value: Value;
  /** The spaces that `indent` puts before each line after the first. Those of the first are text before this piece. */
  readonly hang?: number;
  /** The line break before this piece is the first character of the value itself. */
  readonly ownsBreak?: boolean;
}

/** What prints nothing. */
export type Aside =
  { readonly kind: "comment"; readonly text: string } | { readonly kind: "fail"; readonly message: Value };

/** An `if` or a `with`, or a `range`. An `else if` is a branch inside `otherwise`. */
export type Block<T> = Branch<T> | Repeat<T>;

export interface Branch<T> {
  readonly kind: "branch";
  readonly condition: Value;
  readonly body: readonly T[];
  readonly otherwise: readonly T[];
}

export interface Repeat<T> {
  readonly kind: "repeat";
  readonly loop: Loop;
  readonly body: readonly T[];
}

export function isBlock<T extends { kind: string } | string>(
  member: T,
): member is Extract<T, Block<unknown>> {
  return typeof member !== "string" && (member.kind === "branch" || member.kind === "repeat");
}

export function armsOf<T>(block: Block<T>): (readonly T[])[] {
  return block.kind === "branch" ? [block.body, block.otherwise] : [block.body];
}

export function mapArms<T, U>(block: Block<T>, map: (arm: readonly T[]) => readonly U[]): Block<U> {
  if (block.kind === "repeat") return { ...block, body: map(block.body) };
  return { ...block, body: map(block.body), otherwise: map(block.otherwise) };
}

/** Joins adjacent texts, and drops empty ones. */
export function joined(pieces: readonly Piece[]): Piece[] {
  const result: Piece[] = [];
  for (const piece of pieces) {
    const last = result.at(-1);
    if (typeof piece === "string" && typeof last === "string") result[result.length - 1] = last + piece;
    else if (piece !== "") result.push(piece);
  }
  return result;
}

/** Whether a piece prints something through `indent` or `nindent`. */
export function isIndented(piece: Piece): boolean {
  if (typeof piece === "string") return false;
  return isBlock(piece)
    ? armsOf(piece).flat().some(isIndented)
    : piece.kind === "output" && piece.hang !== undefined;
}

/** The values that pieces print or test. */
export function* valuesIn(pieces: readonly Piece[]): Generator<Value> {
  for (const piece of pieces) {
    if (typeof piece === "string" || piece.kind === "comment") continue;
    if (piece.kind === "output") yield piece.value;
    else if (piece.kind === "fail") yield piece.message;
    else {
      yield piece.kind === "branch" ? piece.condition : piece.loop.over;
      for (const arm of armsOf(piece)) yield* valuesIn(arm);
    }
  }
}
