import type { Piece } from "../evaluate/pieces.js";
import { argumentsOf, call, type Value } from "../evaluate/values.js";
import type { Field } from "../kubernetes/fields.js";
import { soleOutput } from "../layout/rows.js";
import { untrimmed } from "../plan/structures.js";
import { giveUp } from "../unconvertible.js";
import type { BlockScalar, Scalar, Splice } from "../yaml/members.js";
import { type Code, constant, quoted } from "./code.js";
import { choose } from "./conditions.js";
import { write } from "./expressions.js";
import { misfit } from "./fit.js";
import { globbedFiles } from "./helm-objects.js";
import { isDataCall, writeInclude } from "./includes.js";
import { lineArguments, writeLines } from "./lines.js";
import { isRereadByYaml } from "./reread.js";
import { type Spelling, spellingOf, spellingOfPieces } from "./spelling.js";
import { asText, printable, tagged } from "./text.js";
import { ANY, isOnly, listOf, OPEN_MAP, STRING } from "./types.js";
import type { Writer } from "./writer.js";

/** A scalar of text and actions. */
export function writeScalar(scalar: Scalar, field: Field | undefined, writer: Writer): Code {
  if (scalar.kind === "constant") return constant(scalar.value);
  if (isRereadByYaml(scalar.quote ? scalar.pieces : scalar.pieces.slice(-1), field, writer.chart))
    return { ...tagged("unquoted", asWritten(scalar), writer), type: ANY };
  if (scalar.quote) {
    const [only, second] = scalar.pieces;
    const value = !second && typeof only === "object" && only.kind === "output" ? only.value : undefined;
    if (value && hasWords(field)) return fitted(write(value, writer), field, writer);
    return fitted(
      value ? asText(write(value, writer), writer) : tagged("str", scalar.pieces, writer),
      field,
      writer,
    );
  }
  const isText = staysText(spellingOfPieces(scalar.pieces, writer.chart), field);
  return isText && !hasWords(field)
    ? tagged("str", scalar.pieces, writer)
    : { ...tagged("unquoted", scalar.pieces, writer), type: ANY };
}

/** The pieces of a scalar's line, with its quotes and escapes. */
function asWritten({ pieces, quote }: Scalar & { kind: "scalar" }): Piece[] {
  const escaped = (text: string): string =>
    quote === '"' ? JSON.stringify(text).slice(1, -1) : quote ? text.replaceAll("'", "''") : text;
  return [quote, ...pieces.map((piece) => (typeof piece === "string" ? escaped(piece) : piece)), quote];
}

/** A key, which is a string whatever it spells. */
export function writeKey(key: Scalar, writer: Writer): Code {
  if (key.kind === "constant") return constant(String(key.value));
  const value = soleOutput(key.pieces)?.value;
  const [quotedKey] = key.quote ? [] : (argumentsOf(value, "quote", "squote") ?? []);
  if (!key.quote && !quotedKey && spellingOfPieces(key.pieces, writer.chart) === "syntax")
    return tagged("unquoted", key.pieces, writer);
  return value ? printable(write(quotedKey ?? value, writer), writer) : tagged("str", key.pieces, writer);
}

/** A field for strings takes no other scalar, so there the two readings differ only where the chart was at fault. */
function staysText(spelling: Spelling, field: Field | undefined): boolean {
  if (field && field.kind !== "string" && field.kind !== "scalar") return false;
  return spelling === "string" || (spelling === "scalar" && field?.kind === "string" && !field.isEmptyMeant);
}

function hasWords(field: Field | undefined): boolean {
  return field?.kind === "string" && field.words !== undefined;
}

/** TypeScript takes no `string` for one of a few words, and each of those reads the same without quotes. */
function fitted(code: Code, field: Field | undefined, writer: Writer): Code {
  return hasWords(field) && misfit(code.type, field, writer.untyped)
    ? writer.call("unquoted", [code], ANY)
    : code;
}

export function writeBlockScalar({ header, rows }: BlockScalar, writer: Writer): Code {
  const last = rows.at(-1);
  const end = last?.kind === "line" && last.pieces.at(-1);
  // Helm drops the spaces at the end of a document, which it can do only to a text that is printed in place.
  const endsInText = typeof end === "string" && end === end.trimEnd();
  if ((header === "|" && endsInText) || header === "|+") return writeLines(rows, writer);
  if (header === ">+") giveUp("helmgen has no block scalar that starts with >+");
  return writer.call("blockScalar", [quoted(header), lineArguments(rows, writer, true)], STRING);
}

/** The data that an action prints. `hasSiblings` says that it gives only some of the entries or items. */
export function writeSplice(
  splice: Splice,
  field: Field | undefined,
  hasSiblings: boolean,
  writer: Writer,
): Code {
  const { value: printed, isInline } = splice;
  const value = printed.kind === "variable" && !isDataCall(printed, writer) ? printed : untrimmed(printed);
  const again = (inner: Value): Code => writeSplice({ ...splice, value: inner }, field, hasSiblings, writer);
  if (value.kind === "choice" && spellingOf(value, writer.chart) === "syntax")
    return choose(
      value.condition,
      () => again(value.body),
      () => again(value.otherwise),
      writer,
    );

  const data = dataOf(value, field, writer);
  if (data) return data;
  const { indent, hasLines } = writer.chart.structures.margins.of(value);
  const shape = writer.chart.structures.shapeOf(value);
  if (hasSiblings && indent > 0) {
    if (!shape) giveUp("a named template indents its own lines");
    const text = write(value, writer);
    return writer.call(
      shape === "map" ? "fn.fromYaml" : "fn.fromYamlArray",
      [text],
      shape === "map" ? OPEN_MAP : listOf(ANY),
      "reference",
    );
  }
  if (
    value.kind === "include" &&
    shape &&
    !writer.chart.definitions.has(value.name) &&
    writer.chart.structures.isFilled([splice])
  )
    return writeInclude(value, writer, shape);

  const spelling = spellingOf(value, writer.chart);
  const isBlock = hasSiblings || !isInline || hasLines;
  const code = write(isBlock || spelling === "syntax" ? value : printed, writer);
  if (isBlock && (hasSiblings || spelling !== "string"))
    return writer.call("yamlText", [printable(code, writer)], ANY, "reference");
  const isText =
    staysText(spelling, field) && !isRereadByYaml([{ kind: "output", value }], field, writer.chart);
  const isBare = isOnly(code.type, "integer", "number", "boolean") || isText;
  if (isBare && !misfit(code.type, field, writer.untyped)) return code;
  return writer.call("unquoted", [printable(code, writer)], ANY);
}

/** What an action prints, if it quotes or serializes that. */
function dataOf(value: Value, field: Field | undefined, writer: Writer): Code | undefined {
  if (isDataCall(value, writer)) return write(value, writer);
  const [serialized] = argumentsOf(value, "toYaml", "toJson", "toRawJson", "toPrettyJson") ?? [];
  if (serialized) return write(serialized, writer);
  const [text, more] = argumentsOf(value, "quote", "squote") ?? [];
  if (text && !more)
    return fitted(hasWords(field) ? write(text, writer) : quotedValue(text, writer), field, writer);
  return globbedFiles(value, writer);
}

/** `quote` prints nothing for nil. */
function quotedValue(value: Value, writer: Writer): Code {
  if (value.kind === "literal") return constant(value.value === null ? null : String(value.value));
  const code = write(argumentsOf(value, "toString") ? call("print", value) : value, writer);
  return isOnly(code.type, "string") ? code : writer.call("quoted", [printable(code, writer)], STRING);
}
