const ESCAPE = /\\(?:x[\dA-Fa-f]{2}|[0-3][0-7]{2}|u[\dA-Fa-f]{4}|U[\dA-Fa-f]{8}|.)/gs;
const NAMED: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, "\\": 92 };
/** One character of UTF-8 in percent-encoding, or else one byte. */
const SEQUENCE = /%[cd].%[89ab].|%e.(?:%[89ab].){2}|%f.(?:%[89ab].){3}|%../g;

/** The first escape of a string or character literal that Go refuses, with its offset. */
export function badEscape(literal: string): RegExpExecArray | undefined {
  if (literal.startsWith("`") || !literal.includes("\\")) return undefined;
  for (const match of literal.matchAll(ESCAPE)) {
    if (match[0] !== `\\${literal[0]}` && codeOf(match[0]) === undefined) return match;
  }
  return undefined;
}

/** The value of a string literal that has no bad escape. */
export function stringValue(literal: string): string {
  const body = literal.slice(1, -1);
  if (literal.startsWith("`")) return body.replaceAll("\r", "");
  if (!body.includes("\\")) return body;

  // `\x` and octal escapes are bytes, of which several may make one character.
  let value = "";
  let bytes = "";
  let offset = 0;
  for (const { 0: sequence, index } of body.matchAll(ESCAPE)) {
    const code = codeOf(sequence) ?? sequence.charCodeAt(1);
    const isByte = /^\\[x\d]/.test(sequence);
    if (index > offset || !isByte) {
      value += decode(bytes) + body.slice(offset, index);
      bytes = "";
    }
    if (isByte) bytes += `%${code.toString(16).padStart(2, "0")}`;
    else value += String.fromCodePoint(code);
    offset = index + sequence.length;
  }
  return value + decode(bytes) + body.slice(offset);
}

/** The code point of a character literal that has no bad escape, or `undefined` unless it holds exactly one. */
export function characterValue(literal: string): number | undefined {
  const body = literal.slice(1, -1);
  if (!body.startsWith("\\")) return /^.$/su.test(body) ? body.codePointAt(0) : undefined;
  return body.match(ESCAPE)?.[0] === body ? (codeOf(body) ?? body.charCodeAt(1)) : undefined;
}

/** The byte or code point of any valid escape but that of a quote. */
function codeOf(sequence: string): number | undefined {
  if (sequence.length === 2) return NAMED[sequence.charAt(1)];
  if (/^\\\d/.test(sequence)) return Number.parseInt(sequence.slice(1), 8);
  const code = Number.parseInt(sequence.slice(2), 16);
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return isSurrogate || code > 0x10ffff ? undefined : code;
}

function decode(percentEncoded: string): string {
  return percentEncoded.replace(SEQUENCE, (sequence) => {
    try {
      return decodeURIComponent(sequence);
    } catch {
      return "\ufffd";
    }
  });
}
