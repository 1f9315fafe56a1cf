import { armsOf, isBlock, joined, type Output, type Piece } from "../evaluate/pieces.js";
import { argumentsOf, call, literal, stringOf, type Value } from "../evaluate/values.js";
import { textParts, textRows } from "../layout/lay-out.js";
import { type Code, comments, constant, NOTHING, templateText } from "./code.js";
import { array, each } from "./collections.js";
import { choose } from "./conditions.js";
import { write } from "./expressions.js";
import { writeLines } from "./lines.js";
import { isOnly, mayBe, mayBeAbsent, NEVER, STRING } from "./types.js";
import type { Writer } from "./writer.js";

/** Exactly the text that pieces print, in the form that reads best. */
export function writeText(given: readonly Piece[], writer: Writer): Code {
  const pieces = joined(given.flatMap(flattened));
  const notes = pieces.flatMap((piece) =>
    typeof piece === "object" && piece.kind === "comment" ? piece.text : [],
  );
  const own = joined(pieces.filter((piece) => typeof piece === "string" || piece.kind !== "comment"));
  const [only, second] = own;
  if (!second && typeof only === "object") {
    const code = soleText(only, writer);
    return { ...code, text: comments(notes) + code.text };
  }
  const isLong = breaksIn(own) > 1;
  const rows = isLong ? textRows(pieces) : undefined;
  if (!rows) {
    const parts = isLong ? textParts(pieces) : [];
    if (parts.length > 1) return concatenated(array(parts.map((part) => writeText(part, writer))), writer);
    const code = tagged("str", own, writer);
    return { ...code, text: comments(notes) + code.text };
  }
  const last = rows.at(-1);
  if (last?.kind === "line" && last.indent === 0 && last.pieces.length === 0)
    return writeLines(rows.slice(0, -1), writer);
  return writer.call("fn.trimSuffix", [writeLines(rows, writer), constant("\n")], STRING);
}

export function soleText(piece: Exclude<Piece, string>, writer: Writer): Code {
  if (piece.kind === "branch")
    return choose(
      piece.condition,
      () => writeText(piece.body, writer),
      () => writeText(piece.otherwise, writer),
      writer,
    );
  if (piece.kind === "repeat" && breaksIn(piece.body) > 1)
    return concatenated(
      each(piece.loop, () => writeText(piece.body, writer), writer),
      writer,
    );
  if (piece.kind === "output" && !piece.hang) return asText(write(piece.value, writer), writer);
  return piece.kind === "fail" ? writeFail(piece.message, writer) : tagged("str", [piece], writer);
}

/** Prettier leaves what is inside a `str` on one line, so long texts are joined as a list. */
function concatenated(texts: Code, writer: Writer): Code {
  return writer.call("fn.join", [texts, constant("")], STRING);
}

function breaksIn(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, piece) => {
    if (typeof piece === "string") return sum + piece.split("\n").length - 1;
    return isBlock(piece) ? sum + breaksIn(armsOf(piece).flat()) : sum;
  }, 0);
}

/** A piece with each `print` and simple `printf` in it spelt out. */
function flattened(piece: Piece): Piece[] {
  if (typeof piece === "string" || piece.kind !== "output" || piece.hang) return [piece];
  const { value } = piece;
  if (value.kind === "literal") return [String(value.value ?? "")];
  const [format, ...args] = argumentsOf(value, "printf") ?? [];
  const text = stringOf(format);
  const parts =
    text === undefined ? argumentsOf(value, "print", "toString")?.map(output) : formatted(text, args);
  return parts?.flatMap(flattened) ?? [piece];
}

function output(value: Value): Output {
  return { kind: "output", value };
}

/** The pieces that `printf` prints, if its format has only simple verbs and one for each argument. */
export function formatted(format: string, args: readonly Value[]): (string | Output)[] | undefined {
  const left = [...args];
  const pieces: (string | Output)[] = [];
  for (const part of format.split(/(%.?)/s).filter(Boolean)) {
    if (!part.startsWith("%") || part === "%%") {
      pieces.push(part.replace("%%", "%"));
      continue;
    }
    const value = left.shift();
    if (!value || !/^%[svdq]$/.test(part)) return undefined;
    pieces.push(output(part === "%q" ? call("quote", value) : value));
  }
  return left.length === 0 ? pieces : undefined;
}

/** A string with what `code` prints. */
export function asText(code: Code, writer: Writer): Code {
  if (isOnly(code.type, "string") && !mayBeAbsent(code.type)) {
    writer.loosen(code.type, "string");
    return code;
  }
  return { text: `${writer.use("str")}\`\${${printable(code, writer).text}}\``, type: STRING };
}

/** Go prints a list or a map in a way of its own. */
export function printable(code: Code, writer: Writer): Code {
  if (mayBe(code.type, "list", "map") && !mayBe(code.type, "string"))
    return writer.call("fn.printf", [constant("%v"), code], STRING);
  writer.loosen(code.type, "string", "number", "boolean");
  return code;
}

/** Pieces as a tagged template, or as a string if they are all text. */
export function tagged(tag: "str" | "unquoted", given: readonly Piece[], writer: Writer): Code {
  const pieces = joined(withIndents(joined(given.flatMap(flattened))));
  if (pieces.every((piece) => typeof piece === "string")) return constant(pieces.join(""));
  const parts = pieces.map((piece) => {
    if (typeof piece === "string") return templateText(piece, false);
    const code = interpolated(piece, writer);
    return code === NOTHING ? "" : `\${${code.text}}`;
  });
  return { text: `${writer.use(tag)}\`${parts.join("")}\``, type: STRING };
}

/** Spells out the indentation of outputs that have several lines. */
export function withIndents(pieces: readonly Piece[]): Piece[] {
  const result: Piece[] = [];
  for (const piece of pieces) {
    if (typeof piece === "string" || piece.kind !== "output" || !piece.hang) {
      result.push(piece);
      continue;
    }
    const [last, spaces] = [result.at(-1), " ".repeat(piece.hang)];
    const isLed = typeof last === "string" && last.endsWith(spaces);
    if (isLed) result[result.length - 1] = last.slice(0, -piece.hang);
    result.push(
      output(
        isLed
          ? call("indent", literal(piece.hang), piece.value)
          : call("replace", literal("\n"), literal(`\n${spaces}`), piece.value),
      ),
    );
  }
  return result;
}

function interpolated(piece: Exclude<Piece, string>, writer: Writer): Code {
  const inner = (pieces: readonly Piece[]): Code => {
    const [only, second] = pieces;
    if (!second && typeof only === "object" && !(only.kind === "output" && only.hang))
      return interpolated(only, writer);
    return only ? tagged("str", pieces, writer) : NOTHING;
  };
  switch (piece.kind) {
    case "comment":
      return NOTHING;
    case "fail":
      return writeFail(piece.message, writer);
    case "output":
      return printable(write(piece.value, writer), writer);
    case "branch":
      return choose(
        piece.condition,
        () => inner(piece.body),
        () => inner(piece.otherwise),
        writer,
      );
    case "repeat":
      return each(piece.loop, () => inner(piece.body), writer);
  }
}

export function writeFail(message: Value, writer: Writer): Code {
  return writer.call("fail", [printable(write(message, writer), writer)], NEVER);
}
