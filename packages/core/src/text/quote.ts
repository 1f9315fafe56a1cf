import { escapeUnprintable, NO_VALUE, UNPRINTABLE } from "./escape.js";
import { isKeyword, looksLikeNumber } from "./plain.js";

const SYNTAX = /^(?:<<)?$|^[\s!"#%&'*,>@[\]`{|}]|^[-?:](?: |$)|^---|^\.\.\.(?: |$)|:(?: |$)| #|\s$|[\t\n]/;
/** Most keys and values, which need no further test but for keywords. */
const WORD = /^[A-Za-z/][\w./-]*$/;

function needsEscapes(text: string): boolean {
  return UNPRINTABLE.test(text) || text.includes(NO_VALUE);
}

/** A string as a one-line YAML scalar, in quotes only if Helm would otherwise read something else. */
export function plainOrQuoted(text: string): string {
  const plain = WORD.test(text) || !(SYNTAX.test(text) || looksLikeNumber(text) || needsEscapes(text));
  if (plain && !isKeyword(text)) return text;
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
