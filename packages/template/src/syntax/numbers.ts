import type { NumberNode } from "./tree.js";

const INTEGER = /^([+-]?)(0x[\da-f]+|0o[0-7]+|0b[01]+|0[0-7]*|[1-9]\d*)$/;
const DECIMAL_FLOAT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/;
const HEX_FLOAT = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)$/;
/** A sign that is neither the first character nor that of an exponent, which in hexadecimal follows a `p`. */
const IMAGINARY_SIGN = { decimal: /(?<=[^e])[+-]/, hex: /(?<=[^p])[+-]/ };
/** An underscore stands between two digits, or between the prefix of a base and a digit. */
const STRAY_UNDERSCORE = { decimal: /(?<![\dob])_|_(?!\d)/, hex: /(?<![\da-fx])_|_(?![\da-f])/ };

/** The value of a number literal, or `undefined` if Go refuses it: for its form, or as too large for 64 bits. */
export function numberValue(literal: string): Pick<NumberNode, "value" | "imaginary"> | undefined {
  if (!literal.endsWith("i")) {
    const digits = withoutUnderscores(literal.toLowerCase());
    const value = (baseOf(digits) === "hex" ? /p/ : /[.e]/).test(digits) ? float(digits) : integer(digits);
    return value === undefined ? undefined : { value };
  }
  const parts = literal.slice(0, -1).toLowerCase();
  const split = Math.max(parts.search(IMAGINARY_SIGN[baseOf(parts)]), 0);
  const value = split > 0 ? float(withoutUnderscores(parts.slice(0, split))) : 0;
  const imaginary = float(withoutUnderscores(parts.slice(split)));
  return value === undefined || imaginary === undefined ? undefined : { value, imaginary };
}

function baseOf(text: string): "hex" | "decimal" {
  return /^[+-]?0x/.test(text) ? "hex" : "decimal";
}

/** If one is out of place, all stay, and so the text matches no form of number. */
function withoutUnderscores(text: string): string {
  return STRAY_UNDERSCORE[baseOf(text)].test(text) ? text : text.replaceAll("_", "");
}

function integer(text: string): number | undefined {
  const [, sign, digits] = INTEGER.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const prefixed = digits.replace(/^0(?=\d)/, "0o");
  // Only a number without a sign may be a uint64. The first test keeps a huge one from BigInt, which is slow on it.
  const largest = sign === "" ? 2n ** 64n - 1n : sign === "+" ? 2n ** 63n - 1n : 2n ** 63n;
  const size = Number(prefixed);
  if (size > 2 ** 64 || BigInt(prefixed) > largest) return undefined;
  return sign === "-" ? 0 - size : size;
}

function float(text: string): number | undefined {
  const value = DECIMAL_FLOAT.test(text) ? Number(text) : hexFloat(text);
  return Number.isFinite(value) ? value : undefined;
}

function hexFloat(text: string): number {
  const [, sign, whole, fraction = "", exponent] = HEX_FLOAT.exec(text) ?? [];
  if (whole === undefined) return Number.NaN;
  const digits = (whole + fraction).replace(/^0+/, "");
  if (!digits) return 0;
  // A double holds 14 of these digits, so those that are dropped are far too small to count.
  const kept = digits.slice(0, 32);
  const power = Number(exponent) + 4 * (digits.length - kept.length - fraction.length);
  // In two steps, as 2 ** power may be out of range where the result is not.
  return Number.parseInt(sign + kept, 16) * 2 ** Math.floor(power / 2) * 2 ** Math.ceil(power / 2);
}
