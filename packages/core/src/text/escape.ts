/** Characters that YAML refuses, or reads as a line break, apart from tab and newline. */
export const UNPRINTABLE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/;

/** Helm deletes this text from whatever it renders. */
export const NO_VALUE = "<no value>";

const NEEDS_ESCAPE = new RegExp(`${UNPRINTABLE.source}|\\p{Surrogate}`, "gu");
const LINE_BREAK = /\r\n|[\n\r\x85\u2028\u2029]/;
const ACTION = /\{\{+(?:[^`\n{}]*\}\})?/g;

/** Replaces each character that YAML cannot hold by its `\u` escape. */
export function escapeUnprintable(text: string): string {
  return text.replace(NEEDS_ESCAPE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Makes a Go template print `text` as it is, though it holds `{{`. */
export function escapeActions(text: string): string {
  return text.includes("{{") ? text.replace(ACTION, "{{`$&`}}") : text;
}

/** Splits text wherever Helm would end a comment, and makes what it would refuse visible. */
export function commentLines(text: string): string[] {
  return text.split(LINE_BREAK).map(escapeUnprintable);
}
