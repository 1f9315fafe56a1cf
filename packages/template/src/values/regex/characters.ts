import { propertyMembers } from "./properties.js";
import type { Scanner } from "./scanner.js";
import { type Character, character, type Member, type Piece, range, Unsupported } from "./tree.js";

const CONTROLS: Readonly<Record<string, number>> = { t: 9, n: 10, v: 11, f: 12, r: 13 };
const POSIX =
  /^\[:\^?(?:alnum|alpha|ascii|blank|cntrl|digit|graph|lower|print|punct|space|upper|word|xdigit):\]/;
const HEXADECIMAL = /^(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|[ux]\{([\da-fA-F]+)\})/;
const SURROGATE_PAIR = /^u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/i;

const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;

/** A character that stands for itself. */
export function literal(text: string): Character {
  return character(text.codePointAt(0) ?? 0);
}

/** Refuses half of a character, which no text that Go reads can hold. */
export function whole<T extends Member>(member: T): T {
  const ends = member.kind === "range" ? [member.from, member.to] : [member];
  if (!ends.every((end) => end.kind === "character" && isSurrogate(end.code))) return member;
  throw new Unsupported(
    "it reads whole characters, not halves of a surrogate pair; write \\u{…} with the flag u",
  );
}

/** Reads what follows a backslash, for an escape that stands for characters. */
export function readEscape(scanner: Scanner): Member[] {
  const property = scanner.take(/^([pP])(?:\{(\^?)([^}]*)\}|([A-Z]))/);
  if (property) {
    const [, letter, caret, name, initial = ""] = property;
    return propertyMembers(name ?? initial, (letter === "P") !== (caret === "^"));
  }
  const named = scanner.take(/^[dDsSwW]/);
  return [named ? { kind: "named", text: `\\${named[0]}` } : readEscapedCharacter(scanner)];
}

function readEscapedCharacter(scanner: Scanner): Character {
  const pair = scanner.take(SURROGATE_PAIR);
  if (pair) return literal(String.fromCharCode(...pair.slice(1).map((half) => Number.parseInt(half, 16))));
  const hexadecimal = scanner.take(HEXADECIMAL);
  if (hexadecimal) {
    const [text, byte, unit, point = ""] = hexadecimal;
    const code = Number.parseInt(byte ?? unit ?? point, 16);
    if (code > 0x10ffff) throw new Unsupported(`\\${text} is no character`);
    return { kind: "character", code, text: byte && `\\${text}` };
  }
  const octal = scanner.take(/^0[0-7]{0,2}/);
  if (octal) return character(Number.parseInt(octal[0], 8));
  const control = scanner.take(/^c[A-Za-z]/);
  if (control) return character(control[0].charCodeAt(1) % 32);

  const next = scanner.next();
  if (next === "") throw new Unsupported("it ends in a backslash");
  if (next === "a" || next === "b") return character(next === "a" ? 7 : 8);
  if (/[1-9k]/.test(next)) throw new Unsupported("it has no backreferences");
  const code = CONTROLS[next];
  if (code) return character(code);
  if (/[A-Za-z]/.test(next)) throw new Unsupported(`it has no escape \\${next}`);
  return next === "/" ? { ...literal(next), text: "\\/" } : literal(next);
}

/** Reads a class, from after its `[`. */
export function readClass(scanner: Scanner): Piece {
  const negated = scanner.take(/^\^/) !== null;
  const members: Member[] = scanner.dialect.emptyClasses || !scanner.sees(/^\]/) ? [] : readRange(scanner);
  while (!scanner.take(/^\]/)) members.push(...readRange(scanner));
  return { kind: "class", negated, members: members.map(whole) };
}

function readRange(scanner: Scanner): Member[] {
  const first = readMember(scanner);
  if (!scanner.take(/^-(?!\])/)) return first;
  const second = readMember(scanner);
  const [from, to] = [first[0], second[0]];
  if (from?.kind !== "character" || to?.kind !== "character") return [...first, literal("-"), ...second];
  if (from.code > to.code) throw new Unsupported("a range in a class runs backwards");
  // To JavaScript, a range that holds all surrogates holds both halves of each character past U+FFFF.
  const pairs =
    scanner.dialect.utf16 && from.code <= 0xd800 && to.code >= 0xdfff ? [range(0x10000, 0x10ffff)] : [];
  if (isSurrogate(from.code) === isSurrogate(to.code)) return [{ kind: "range", from, to }, ...pairs];
  return [isSurrogate(to.code) ? range(from.code, 0xd7ff) : range(0xe000, to.code), ...pairs];
}

function readMember(scanner: Scanner): Member[] {
  if (scanner.done) throw new Unsupported("a [ is never closed");
  const posix = scanner.take(POSIX);
  if (posix) return [{ kind: "named", text: posix[0] }];
  if (scanner.take(/^\\-/)) return [{ ...literal("-"), text: "\\-" }];
  return scanner.take(/^\\/) ? readEscape(scanner) : [literal(scanner.next())];
}
