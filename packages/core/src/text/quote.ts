import { escapeUnprintable, NO_VALUE, UNPRINTABLE } from "./escape.js";

// Helm reads scalars by neither YAML 1.1 nor 1.2: `on` and `0755` are not strings, but `1:30` and dates are.
const KEYWORD =
  /^(?:[yYnN~]|[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF|[Tt]rue|TRUE|[Ff]alse|FALSE|[Nn]ull|NULL|<<)$/;
const NOT_FINITE = /^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;
const INTEGER = /^(?:[-+]?0(?:x[\da-f]+|o[0-7]+|b[01]+)|0b[-+][01]+)$/i;
const DECIMAL = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:e[-+]?\d+)?$/i;

const SYNTAX = /^$|^[\s!"#%&'*,>@[\]`{|}]|^[-?:](?: |$)|^---|^\.\.\.(?: |$)|:(?: |$)| #|\s$|[\t\n]/;
/** Most keys and values, which need no further test but for keywords. */
const WORD = /^[A-Za-z/][\w./-]*$/;

function isNumber(text: string): boolean {
  if (!/^[-+.\d]/.test(text)) return false;
  // Helm drops underscores, but after a leading point only those between digits.
  const digits = text.replace(text[0] === "." ? /(?<=\d)_(?=\d)/g : /_/g, "");
  return (
    NOT_FINITE.test(text) || INTEGER.test(digits) || (DECIMAL.test(digits) && Number.isFinite(Number(digits)))
  );
}

function needsEscapes(text: string): boolean {
  return UNPRINTABLE.test(text) || text.includes(NO_VALUE);
}

/** A string as a one-line YAML scalar, in quotes only if Helm would otherwise read something else. */
export function plainOrQuoted(text: string): string {
  const plain = WORD.test(text) || !(SYNTAX.test(text) || isNumber(text) || needsEscapes(text));
  if (plain && !KEYWORD.test(text)) return text;
  return quoted(text, /["\\]/.test(text) && !text.includes("'") ? "'" : '"');
}

/** A string in the given quotes, or in double quotes if it needs escapes. */
export function quoted(text: string, mark: "'" | '"'): string {
  if (mark === "'" && !/[\t\n]/.test(text) && !needsEscapes(text)) return `'${text.replaceAll("'", "''")}'`;
  return escapeUnprintable(JSON.stringify(text)).replaceAll(NO_VALUE, "\\x3cno value>");
}

/**
 * Whether a literal block scalar holds `text` exactly, wherever it stands. Space at its start would set the
 * indentation, and space at its end would be trimmed by `{{-` or with the end of the document.
 */
export function fitsBlockScalar(text: string): boolean {
  if (!text.includes("\n")) return false;
  const body = text.endsWith("\n") ? text.slice(0, -1) : text;
  return body !== "" && body === body.trim() && !needsEscapes(body);
}
