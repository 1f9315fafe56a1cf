import { otherCases } from "./cases.js";
import { type Branches, character, type Piece } from "./tree.js";

/** A piece that can be at the very start of a match, or at its very end. */
interface Edges {
  readonly start: boolean;
  readonly end: boolean;
}

const LINE_BREAK = character(10);
const ANYTHING: Piece = { kind: "class", negated: true, members: [] };
const CASED_NAME = /\{L[ult]\}|lower|upper/;

/**
 * A pattern that finds a match in the same texts without the flags `i`, `m` and `s`, which JSON Schema has no place
 * for. A letter becomes a class of its cases, a dot a class of everything, and a `^` or `$` at an end of the pattern
 * takes in the line break. `undefined` for a pattern that needs its flags, such as one with a `$` in its middle.
 */
export function withoutFlags(pattern: Branches, flags: string): Branches | undefined {
  let needsFlags = false;

  const rewrite = (piece: Piece, edges: Edges): Piece => {
    switch (piece.kind) {
      case "dot":
        return flags.includes("s") ? ANYTHING : piece;
      case "anchor":
        if (!flags.includes("m") || !"^$".includes(piece.text)) return piece;
        needsFlags ||= !(piece.text === "^" ? edges.start : edges.end);
        return { kind: "group", opening: "(?:", branches: [[piece], [LINE_BREAK]] };
      case "group":
        needsFlags ||= piece.opening.length > "(?:".length;
        return { ...piece, branches: rewriteAll(piece.branches, edges) };
      case "repeat":
        return { ...piece, piece: rewrite(piece.piece, { start: false, end: false }) };
      case "flags":
        needsFlags = true;
        return piece;
      default: {
        if (!flags.includes("i")) return piece;
        const members = piece.kind === "class" ? piece.members : [piece];
        needsFlags ||= members.some((member) => member.kind === "named" && CASED_NAME.test(member.text));
        const others = otherCases(members, flags.includes("u"));
        if (others.length === 0) return piece;
        return {
          kind: "class",
          negated: piece.kind === "class" && piece.negated,
          members: [...members, ...others],
        };
      }
    }
  };

  const rewriteAll = (branches: Branches, { start, end }: Edges): Branches =>
    branches.map((pieces) =>
      pieces.map((piece, index) =>
        rewrite(piece, { start: start && index === 0, end: end && index === pieces.length - 1 }),
      ),
    );

  const result = rewriteAll(pattern, { start: true, end: true });
  return needsFlags ? undefined : result;
}
