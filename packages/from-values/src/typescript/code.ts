import { docComment } from "./doc-comment.js";
import { propertyName, templateText } from "./literals.js";

/** Source text whose line breaks are still to be chosen. */
export type Code = string | Bracketed | Tagged;

/** A tagged template, whose later lines stand under its first. */
interface Tagged {
  readonly tag: string;
  readonly lines: readonly string[];
}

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
  readonly name?: string | undefined;
  readonly isOptional?: boolean;
  readonly doc?: string | undefined;
  /** Whether the documentation takes as few lines as it can, and shares the property's if both fit. */
  readonly brief?: boolean;
  readonly value: Code;
  /** Whether it goes at the end of the line before it. */
  readonly endsLine?: boolean;
}

/** Only a string or a comment that is longer in the file goes past it. */
const WIDTH = 100;

/** With a `terminator`, each member gets a line. */
export function object(members: readonly Member[], terminator?: "," | ";"): Code {
  return members.length === 0 ? "{}" : { open: "{", members, close: "}", terminator };
}

/** `breaks` gives each element a line, as the rows of a table get in any case. */
export function array(members: readonly Member[], breaks: boolean): Code {
  const isRow = ({ value }: Member): boolean =>
    typeof value !== "string" && "members" in value && value.members.length > 1;
  const terminator = breaks || (members.length > 1 && members.every(isRow)) ? "," : undefined;
  return members.length === 0 ? "[]" : { open: "[", members, close: "]", terminator };
}

/** A template of these lines, which are text and not yet escaped. */
export function tagged(tag: string, lines: readonly string[]): Code {
  return { tag, lines };
}

/** Lays out code that starts `used` columns into a line which is indented by `indent`. */
export function format(code: Code, indent: string, used: number): string {
  if (typeof code === "string") return code;
  if ("tag" in code) return formatTagged(code, used);
  const flat = onOneLine(code, WIDTH - used - 1);
  if (flat !== undefined) return flat;
  const end = code.terminator ?? ",";
  const lines = code.members.map((member) =>
    member.endsLine
      ? ` ${format(member.value, "", 0)}${end}`
      : `\n${formatMember(member, `${indent}  `)}${end}`,
  );
  return `${code.open}${lines.join("")}\n${indent}${code.close}`;
}

function formatTagged({ tag, lines }: Tagged, used: number): string {
  const margin = " ".repeat(used + tag.length + 1);
  const rows = lines.map((line, index) => {
    if (index > 0 && line === "") return index === lines.length - 1 ? margin.slice(0, used) : "";
    return (index > 0 ? margin : "") + templateText(line);
  });
  return `${tag}\`${rows.join("\n")}\``;
}

function formatMember({ name, isOptional, doc, brief = false, value }: Member, indent: string): string {
  const label = name === undefined ? "" : `${propertyName(name)}${isOptional ? "?" : ""}: `;
  const start = indent + label;
  const overflows = typeof value === "string" && /^["']/.test(value) && start.length + value.length >= WIDTH;
  const line =
    overflows && label.length > 6
      ? `${start.trimEnd()}\n${indent}  ${value}`
      : start + format(value, indent, start.length);
  if (!doc) return line;
  const comment = docComment(doc, indent, brief);
  const shared = `${comment} ${line.trimStart()}`;
  return brief && shared.length < WIDTH && !shared.includes("\n") ? shared : `${comment}\n${line}`;
}

function onOneLine(code: Code, room: number): string | undefined {
  if (typeof code === "string") return code.length <= room && !code.includes("\n") ? code : undefined;
  if ("tag" in code || code.terminator) return undefined;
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
