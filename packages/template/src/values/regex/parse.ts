import { literal, readClass, readEscape, whole } from "./characters.js";
import { type Dialect, Scanner } from "./scanner.js";
import { type Branches, type Piece, Unsupported } from "./tree.js";

const MAX_REPEAT = 1000;
/** Go allows a tree 1,000 levels, and a group can take four of them. */
const MAX_GROUPS_DEEP = 200;
const QUANTIFIER = /^(?:([*+?])|\{(\d+)(?:(,)(\d*))?\})(\??)/;
const FLAGS = /^\?(?:[imsU]+(?:-[imsU]+)?|-[imsU]+)/;

/**
 * Reads a regular expression in JavaScript's syntax, RE2's, or a mix of the two: authors write both, and a parser for
 * one refuses the other. Throws `Unsupported` for what RE2 cannot do.
 */
export function parse(source: string, dialect: Dialect): Branches {
  const scanner = new Scanner(source, dialect);
  const branches = readBranches(scanner, 0);
  if (!scanner.done) throw new Unsupported("a ) closes nothing");
  return branches;
}

function readBranches(scanner: Scanner, depth: number): Branches {
  if (depth > MAX_GROUPS_DEEP) throw new Unsupported(`its groups nest at most ${MAX_GROUPS_DEEP} deep`);
  const branches: Piece[][] = [];
  do {
    const pieces: Piece[] = [];
    while (!scanner.done && !scanner.sees(/^[|)]/)) {
      const quantifier = scanner.take(QUANTIFIER);
      if (quantifier) pieces.push(repeated(pieces.pop(), quantifier));
      else pieces.push(...readAtom(scanner, depth));
    }
    branches.push(pieces);
  } while (scanner.take(/^\|/));
  return branches;
}

function readAtom(scanner: Scanner, depth: number): Piece[] {
  const anchor = scanner.take(/^(?:[$^]|\\[AbBz])/);
  if (anchor) return [{ kind: "anchor", text: anchor[0] }];
  const quoted = scanner.take(/^\\Q(.*?)(?:\\E|$)/s);
  if (quoted) return Array.from(quoted[1] ?? "", (text) => whole(literal(text)));

  const next = scanner.next();
  if (next === ".") return [{ kind: "dot" }];
  if (next === "[") return [readClass(scanner)];
  if (next === "(") return [readGroup(scanner, depth)];
  const members = next === "\\" ? readEscape(scanner) : [literal(next)];
  const [only, second] = members;
  return [
    only && !second && only.kind !== "range" ? whole(only) : { kind: "class", negated: false, members },
  ];
}

function readGroup(scanner: Scanner, depth: number): Piece {
  if (scanner.sees(/^\?<?[=!]/)) {
    throw new Unsupported("it has no lookahead or lookbehind; give a pattern without them");
  }
  const flags = scanner.take(FLAGS)?.[0];
  if (flags && scanner.take(/^\)/)) return { kind: "flags", text: `(${flags})` };
  const name = flags ? undefined : scanner.take(/^\?P?<([^>]+)>/)?.[1];
  const marker = name ? "" : scanner.take(flags ? /^:/ : /^(?:\?:|(?!\?))/)?.[0];
  if (marker === undefined) throw new Unsupported("it has no such kind of group");

  const branches = readBranches(scanner, depth + 1);
  if (!scanner.take(/^\)/)) throw new Unsupported("a ( is never closed");
  return { kind: "group", opening: `(${flags ?? ""}${marker}`, branches, ...(name && { name }) };
}

function repeated(piece: Piece | undefined, [all, sign, from, comma = "", to, lazy]: RegExpExecArray): Piece {
  if (!piece || piece.kind === "repeat" || piece.kind === "flags") {
    throw new Unsupported(`${all} has nothing to repeat`);
  }
  const [least, most] = [Number(from ?? 0), Number(to || from || 0)];
  if (least > most) throw new Unsupported(`the counts in ${all} run backwards`);
  const count = Math.max(1, most) * countOf(piece);
  if (count > MAX_REPEAT) {
    throw new Unsupported(`it repeats at most ${MAX_REPEAT} times; limit the length in another way`);
  }
  // RE2 reads a count with a leading zero as plain text.
  return { kind: "repeat", piece, count, text: sign ? all : `{${least}${comma}${to ? most : ""}}${lazy}` };
}

/** RE2 limits the product of nested counts. */
function countOf(piece: Piece): number {
  if (piece.kind === "repeat") return piece.count;
  return piece.kind === "group"
    ? piece.branches.flat().reduce((most, inner) => Math.max(most, countOf(inner)), 1)
    : 1;
}
