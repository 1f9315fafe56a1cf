import { character, type Member, range } from "./tree.js";

/** Unicode has no letter with a case past this one. */
const LAST_CASED = 0x1e943;

let cased: string | undefined;

/** Every character that has another case, in order. */
function casedCharacters(): string {
  if (cased === undefined) {
    cased = "";
    for (let code = 0; code <= LAST_CASED; code++) {
      const char = String.fromCodePoint(code);
      if (/\p{Changes_When_Casemapped}/u.test(char)) cased += char;
    }
  }
  return cased;
}

/**
 * The characters that the flag `i` adds to the characters and ranges of a class. JavaScript's own engine says which
 * they are, since that depends on the flag `u`: only with it does `k` match the Kelvin sign.
 */
export function otherCases(members: readonly Member[], unicode: boolean): Member[] {
  const spans = members.flatMap((member): [number, number][] => {
    if (member.kind === "named") return [];
    return [member.kind === "range" ? [member.from.code, member.to.code] : [member.code, member.code]];
  });
  const escaped = (code: number): string =>
    unicode ? `\\u{${code.toString(16)}}` : `\\u${Math.min(code, 0xffff).toString(16).padStart(4, "0")}`;
  const anyCase = new RegExp(
    `[${spans.map((span) => span.map(escaped).join("-")).join("")}]`,
    unicode ? "giu" : "gi",
  );
  const codes = (casedCharacters().match(anyCase) ?? []).map((char) => char.codePointAt(0) ?? 0);
  return runsOf(codes.filter((code) => !spans.some(([from, to]) => from <= code && code <= to)));
}

/** Sorted code points, with neighbours joined into ranges. */
function runsOf(codes: readonly number[]): Member[] {
  const runs: [number, number][] = [];
  for (const code of codes) {
    const last = runs.at(-1);
    if (last?.[1] === code - 1) last[1] = code;
    else runs.push([code, code]);
  }
  return runs.map(([from, to]) => (from === to ? character(from) : range(from, to)));
}
