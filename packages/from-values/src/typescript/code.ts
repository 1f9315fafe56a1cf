import { doubleQuoted } from "../spell/spelling.js";

/** Source text whose line breaks are still to be chosen. */
export type Code = string | Bracketed;

/** A list between brackets: on one line if it fits, else with a line for each member. */
interface Bracketed {
  readonly open: string;
  readonly members: readonly Member[];
  readonly close: string;
  /** What ends each member, if they must have a line each. */
  readonly terminator?: "," | ";" | undefined;
}

/** An argument, an element, or a property with its `name` and documentation. */
export interface Member {
  readonly name?: string;
  readonly doc?: string | undefined;
  readonly value: Code;
}

/** The width that Prettier and Biome keep to by default. */
const WIDTH = 80;

export function object(members: readonly Member[], terminator?: "," | ";"): Code {
  return members.length === 0 ? "{}" : { open: "{", members, close: "}", terminator };
}

export function array(elements: readonly Code[]): Code {
  const members = elements.map((value) => ({ value }));
  const isTable =
    elements.length > 1 &&
    elements.every((row) => typeof row !== "string" && /^[[{]$/.test(row.open) && row.members.length > 1);
  return members.length === 0
    ? "[]"
    : { open: "[", members, close: "]", terminator: isTable ? "," : undefined };
}

export function call(callee: string, ...args: readonly Code[]): Code {
  const [only] = args;
  if (args.length === 1 && typeof only === "object" && only.open === "{") {
    return { ...only, open: `${callee}({`, close: "})" };
  }
  return { open: `${callee}(`, members: args.map((value) => ({ value })), close: ")" };
}

/** A string literal. Text of several lines keeps them, in a template literal. */
export function string(text: string): string {
  const quoted = doubleQuoted(text);
  if (/\n./.test(text) && !/\\[^n"\\]/.test(quoted.replaceAll("\\\\", "")) && !/ $/m.test(text)) {
    return `\`${text.replace(/[\\`]|\$(?=\{)/g, "\\$&")}\``;
  }
  if (text.split('"').length <= text.split("'").length) return quoted;
  return `'${quoted.slice(1, -1).replace(/\\.|'/g, (match) => (match === '\\"' ? '"' : match === "'" ? "\\'" : match))}'`;
}

/** Lays out code that starts `used` columns into a line which is indented by `indent`. */
export function format(code: Code, indent: string, used: number): string {
  if (typeof code === "string") return code;
  const flat = onOneLine(code, WIDTH - used - 1);
  if (flat !== undefined) return flat;
  const lines = code.members.map((member) => formatMember(member, `${indent}  `) + (code.terminator ?? ","));
  return `${code.open}\n${lines.join("\n")}\n${indent}${code.close}`;
}

function formatMember({ name, doc, value }: Member, indent: string): string {
  const label = name === undefined ? "" : `${propertyName(name)}: `;
  const start = indent + label;
  const overflows = typeof value === "string" && /^["']/.test(value) && start.length + value.length >= WIDTH;
  if (overflows && label.length > 6) return `${start.trimEnd()}\n${indent}  ${value}`;
  return (doc ? docComment(doc, indent) : "") + start + format(value, indent, start.length);
}

function onOneLine(code: Code, room: number): string | undefined {
  if (typeof code === "string") return code.length <= room && !code.includes("\n") ? code : undefined;
  if (code.terminator) return undefined;
  const padding = code.open.endsWith("{") ? " " : "";
  let text = code.open + padding;
  for (const [index, { name, value }] of code.members.entries()) {
    text += (index > 0 ? ", " : "") + (name === undefined ? "" : `${propertyName(name)}: `);
    const flat = onOneLine(value, room - text.length);
    if (flat === undefined) return undefined;
    text += flat;
  }
  return onOneLine(text + padding + code.close, room);
}

function propertyName(name: string): string {
  // Written any other way, `__proto__` would set the object's prototype.
  if (name === "__proto__") return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : doubleQuoted(name);
}

/** Text that can neither end its comment nor start a tag such as `@deprecated` or `@ts-ignore`. */
function docComment(text: string, indent: string): string {
  const lines = text
    .replaceAll("*/", "*\\/")
    .replace(/(?<=^|[\s{*/])@/g, "\\@")
    .split(/\r\n?|[\n\u2028\u2029]/);
  if (lines.length === 1) return `${indent}/** ${lines[0]} */\n`;
  return `${indent}/**\n${lines.map((line) => `${indent} * ${line}`.trimEnd()).join("\n")}\n${indent} */\n`;
}
