import type { StatementNode } from "@helmgen/template/syntax";
import type { Piece } from "../evaluate/pieces.js";
import { stringOf } from "../evaluate/values.js";
import { textRows } from "../layout/lay-out.js";
import type { Planned } from "../plan/plan.js";
import { giveUp } from "../unconvertible.js";
import { withoutBlankEnd } from "../yaml/block-scalars.js";
import { type Code, commentLines, comments, NOTHING, property, quoted } from "./code.js";
import { writeData } from "./data.js";
import { writeLines } from "./lines.js";
import { writeDocuments } from "./resources.js";
import { writeText } from "./text.js";
import { ANY, optionsOf, STRING, type Type } from "./types.js";
import { arrow, type Writer } from "./writer.js";

/** A unit's statements, the last of which exports it. */
export interface Written {
  readonly source: string;
  readonly type: Type;
}

export function writeUnit(planned: Planned, name: string, writer: Writer): Written {
  if (planned.unit.kind === "named") return writeDefinition(planned, name, writer);
  const { form, pieces } = planned;
  // A file's first comments are about all of it.
  const start =
    form.kind === "documents"
      ? Math.max(
          0,
          form.parts.findIndex(({ kind }) => kind !== "comment"),
        )
      : 0;
  const head =
    form.kind === "documents"
      ? form.parts.slice(0, start).flatMap((part) => (part.kind === "comment" ? part.text : []))
      : [];
  const code =
    form.kind === "documents" ? writeDocuments(form.parts.slice(start), writer) : writeNotes(pieces, writer);
  const value = code === NOTHING ? "[]" : code.text;
  return {
    source: `${comments(head)}\n${declarations(writer)}export const ${name} = ${value};`,
    type: code.type,
  };
}

/** Helm trims the notes, so they may end with a line break where the original does not. */
function writeNotes(pieces: readonly Piece[], writer: Writer): Code {
  const rows = textRows(pieces);
  return rows ? writeLines(withoutBlankEnd(rows), writer) : writeText(pieces, writer);
}

function declarations({ top: { statements } }: Writer): string {
  return statements.length > 0 ? `${statements.join("\n")}\n\n` : "";
}

function writeDefinition(planned: Planned, name: string, writer: Writer): Written {
  const { unit, form, signature, calls, pieces } = planned;
  const parameters = [...signature.parameters].map(([key, from]) => {
    const isString = calls.every((argument) => stringOf(from(argument)) !== undefined);
    return { key, preset: isString ? '""' : "null", code: writer.parameter(key, isString ? STRING : ANY) };
  });
  const body = form.kind === "data" ? writeData(form.members, form.field, writer) : writeText(pieces, writer);
  if (body === NOTHING) giveUp("it prints nothing");
  if (!/^[^\s"\\]+$/.test(unit.id)) giveUp("its name has a space or a quote in it");

  const prefix = `${writer.chart.name}.`;
  const isPrefixed = unit.id.startsWith(prefix) && unit.id !== prefix;
  const args = [quoted(isPrefixed ? unit.id.slice(prefix.length) : unit.id)];
  if (parameters.length > 0) {
    const read = parameters.filter(({ code }) => writer.top.read.has(code));
    const pattern =
      read.length > 0 ? `{${read.map(({ key, code }) => property(key, code.text)).join(", ")}}` : "";
    args.push(
      `{${parameters.map(({ key, preset }) => property(key, preset)).join(", ")}}`,
      arrow(pattern, writer.top.statements, body.text),
    );
  } else {
    args.push(body.text);
  }
  if (!isPrefixed) args.push("{ prefix: false }");
  const consts = parameters.length > 0 ? "" : declarations(writer);
  const source = `${consts}${documentation(planned)}export const ${name} = ${writer.call("define", args, ANY).text};`;
  return { source, type: resultOf(body, planned) };
}

/** To its callers, a text is any string, and the chart's values in data have been copied. */
function resultOf({ type }: Code, { form }: Planned): Type {
  const isWords = optionsOf(type).every((one) => one.kind === "string");
  return form.kind === "data" || isWords ? type : STRING;
}

/** The comments right above a named template are its TSDoc. Those before a blank line are about more than it. */
function documentation({ unit: { above } }: Planned): string {
  const isGap = (node: StatementNode): boolean => node.kind === "text" && /^\s*\n\s*\n\s*$/.test(node.text);
  const last = above.findLastIndex((node) => textsOf([node]).length > 0);
  const start = above.slice(0, Math.max(0, last)).findLastIndex(isGap) + 1;
  const free = comments(textsOf(above.slice(0, start)));
  const lines = textsOf(above.slice(start))
    .flatMap(commentLines)
    .map((line) => line.replaceAll("*/", "*\\/"));
  const own =
    lines.length < 2
      ? lines.map((line) => `/** ${line} */\n`).join("")
      : `/**\n${lines.map((line) => ` * ${line}\n`).join("")} */\n`;
  return `${free && `${free}\n`}${own}`;
}

/** The texts of Go's comments and of YAML's, apart from the settings of an editor. */
function textsOf(nodes: readonly StatementNode[]): string[] {
  const texts = nodes.flatMap((node) => {
    if (node.kind === "comment") return node.text;
    return node.kind === "text"
      ? [...node.text.matchAll(/^\s*#+ ?(.*)$/gm)].map(([, text = ""]) => text)
      : [];
  });
  return texts.filter((text) => !/^\s*vim?:/.test(text));
}
