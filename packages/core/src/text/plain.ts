// Helm and Kubernetes read YAML with one Go library, whose plain scalars follow neither YAML 1.1 nor 1.2: `on` and
// `0755` are not strings, but `1:30` and dates are. This file is the one place that knows those rules.

/** What Helm reads a scalar as. Integers are still exact here, and numbers may not be finite. */
export type Resolved = null | boolean | bigint | number | string;

const WORDS = new Map<string, Resolved>(
  (
    [
      [null, " ~ null Null NULL"],
      [true, "y Y yes Yes YES on On ON true True TRUE"],
      [false, "n N no No NO off Off OFF false False FALSE"],
      [Infinity, ".inf .Inf .INF +.inf +.Inf +.INF"],
      [-Infinity, "-.inf -.Inf -.INF"],
      [Number.NaN, ".nan .NaN .NAN"],
    ] as const
  ).flatMap(([value, words]) => words.split(" ").map((word) => [word, value])),
);
const LONGEST_WORD = 5;

const PREFIXED = /^(?:[-+]?0(?:x[\da-f]+|o[0-7]+|b[01]+)|0b[-+][01]+)$/i;
const UNPREFIXED = /^[-+]?(?:0[0-7]*|[1-9]\d*)$/;
const DECIMAL = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:e[-+]?\d+)?$/i;

/** Resolves a scalar that has neither quotes nor a tag, as Helm does. */
export function resolvePlain(text: string): Resolved {
  const word = WORDS.get(text);
  if (word !== undefined) return word;
  const digits = digitsOf(text);
  if (digits === undefined) return text;
  return parseInteger(digits) ?? (isDecimal(digits) ? Number(digits) : text);
}

/** Whether text is one of the words for null, a boolean or a number that is not finite. */
export function isKeyword(text: string): boolean {
  return text.length <= LONGEST_WORD && WORDS.has(text);
}

/** Whether text is spelt as a number. Helm leaves a `0x…` past 64 bits a string, which other readers do not. */
export function looksLikeNumber(text: string): boolean {
  const digits = digitsOf(text);
  return digits !== undefined && (PREFIXED.test(digits) || isDecimal(digits));
}

/** Text that starts as a number does, without the underscores that Helm drops: after a point, those between digits. */
function digitsOf(text: string): string | undefined {
  return /^[-+.\d]/.test(text) ? text.replace(text[0] === "." ? /(?<=\d)_(?=\d)/g : /_/g, "") : undefined;
}

function isDecimal(digits: string): boolean {
  return DECIMAL.test(digits) && Number.isFinite(Number(digits));
}

/** An integer that fits 64 bits. Only after a lower-case `0b` may its sign follow the prefix. */
function parseInteger(digits: string): bigint | undefined {
  if (!PREFIXED.test(digits) && !UNPREFIXED.test(digits)) return undefined;
  const [, sign, prefix, rest] =
    /^([-+]?)(0[xob]|0(?=\d))?0*(\w{1,64})$/i.exec(digits.replace(/^0b([-+])/, "$10b")) ?? [];
  if (rest === undefined) return undefined;
  const size = BigInt(`${prefix === "0" ? "0o" : (prefix ?? "")}${rest}`);
  if (sign === "-") return size <= 2n ** 63n ? -size : undefined;
  return size < 2n ** (sign ? 63n : 64n) ? size : undefined;
}
