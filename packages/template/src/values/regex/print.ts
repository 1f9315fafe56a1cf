import type { Branches, Character, Member, Piece } from "./tree.js";

const CONTROLS: Readonly<Record<number, string>> = { 9: "\\t", 10: "\\n", 11: "\\v", 12: "\\f", 13: "\\r" };

/**
 * Writes a pattern for RE2. With `portable`, it keeps to what JavaScript reads too, wherever there is such a spelling:
 * groups lose their names, and a character past U+00FF is written as itself.
 */
export function print(branches: Branches, portable: boolean): string {
  const printCharacter = ({ code, text }: Character, isSyntax: (char: string) => boolean): string => {
    if (text) return text;
    const char = String.fromCodePoint(code);
    if (isSyntax(char)) return `\\${char}`;
    if (char === " " || !/[\p{C}\p{Z}]/u.test(char)) return char;
    if (code < 0x100) return CONTROLS[code] ?? `\\x${code.toString(16).padStart(2, "0")}`;
    return portable ? char : `\\x{${code.toString(16)}}`;
  };

  const printMember = (member: Member, index: number, members: readonly Member[]): string => {
    if (member.kind === "named") return member.text;
    const isSyntax = (char: string): boolean => "[]\\".includes(char) || (char === "^" && index === 0);
    if (member.kind === "range") {
      const ends = [member.from, member.to];
      return ends.map((end) => printCharacter(end, (char) => char === "-" || isSyntax(char))).join("-");
    }
    const isInner = index > 0 && index < members.length - 1;
    return printCharacter(member, (char) => (char === "-" ? isInner : isSyntax(char)));
  };

  const printPiece = (piece: Piece): string => {
    switch (piece.kind) {
      case "character":
        return printCharacter(piece, (char) => "^$\\.*+?()[]{}|".includes(char));
      case "class":
        if (piece.members.length === 0) return piece.negated ? "[\\s\\S]" : "[^\\s\\S]";
        return `[${piece.negated ? "^" : ""}${piece.members.map(printMember).join("")}]`;
      case "dot":
        return ".";
      case "group": {
        const isNamed = !portable && piece.name !== undefined && /^\w+$/.test(piece.name);
        return `${isNamed ? `(?P<${piece.name}>` : piece.opening}${printBranches(piece.branches)})`;
      }
      case "repeat":
        return printPiece(piece.piece) + piece.text;
      default:
        return piece.text;
    }
  };

  const printBranches = (all: Branches): string =>
    all.map((pieces) => pieces.map(printPiece).join("")).join("|");
  return printBranches(branches);
}
