import { ABSENT, BOOLEAN, STRING, type Type } from "./types.js";

/** An expression in TypeScript, before it is formatted. */
export interface Code {
  readonly text: string;
  readonly type: Type;
  /**
   * - `reference`: it has fields, and can be spread if it is a list.
   * - `written`: a constant, an array or an object, which is no expression of helmgen's.
   * - `go`: no TypeScript, but an operand within a `pipeline()`.
   */
  readonly form?: "reference" | "written" | "go" | undefined;
}

export const NOTHING: Code = { text: "undefined", type: ABSENT, form: "written" };

export function constant(value: string | number | boolean | null): Code {
  if (value === null) return { text: "null", type: ABSENT, form: "written" };
  if (typeof value === "string")
    return { text: quoted(value), type: { ...STRING, constant: value } as Type, form: "written" };
  const type: Type =
    typeof value === "boolean" ? BOOLEAN : { kind: Number.isInteger(value) ? "integer" : "number" };
  return { text: String(value), type, form: "written" };
}

/** What editors and JavaScript take for a line's end or do not show. */
const INVISIBLE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff]|\p{Surrogate}/gu;

function visible(text: string): string {
  return text.replace(
    INVISIBLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function quoted(text: string): string {
  return visible(JSON.stringify(text));
}

/** Text as it stands between backticks. */
export function templateText(text: string, keepsLines: boolean): string {
  const escaped = visible(text.replace(/[\\`]|\$(?=\{)/g, "\\$&"));
  return keepsLines ? escaped : escaped.replaceAll("\n", "\\n");
}

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

/** A key and its value in an object. */
export function property(key: string, value: string): string {
  if (key === "__proto__") return `[${quoted(key)}]: ${value}`;
  if (!isIdentifier(key)) return `${quoted(key)}: ${value}`;
  return key === value && !/^(?:null|true|false)$/.test(key) ? key : `${key}: ${value}`;
}

export function member(object: string, key: string): string {
  return isIdentifier(key) ? `${object}.${key}` : `${object}[${quoted(key)}]`;
}

/** The lines of a comment of the chart's author, without their common indentation and the blank ones at the ends. */
export function commentLines(text: string): string[] {
  const lines = visible(text)
    .split("\n")
    .map((line) => line.trimEnd());
  const [first = "", ...others] = lines;
  const width = Math.min(...others.filter(Boolean).map((line) => line.search(/\S/)));
  const own = [first.trim(), ...others.map((line) => line.slice(width))];
  return own.slice(Math.max(0, own.findIndex(Boolean)), own.findLastIndex(Boolean) + 1);
}

/** Comments on lines of their own. One that would give orders to a tool is put in quotes. */
export function comments(texts: readonly string[]): string {
  const lines = texts
    .flatMap(commentLines)
    .map((line) => (/^\W*(?:@ts-|prettier-|<reference)/.test(line) ? `Note: ${line}` : line));
  return lines.length === 0 ? "" : `\n${lines.map((line) => `// ${line}\n`).join("")}`;
}
