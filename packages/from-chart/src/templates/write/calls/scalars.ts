import { argumentsOf, type Call, stringOf, unnamed } from "../../evaluate/values.js";
import { valuePathOf } from "../../plan/declared.js";
import { untrimmed } from "../../plan/structures.js";
import { type Code, constant } from "../code.js";
import { write } from "../expressions.js";
import { isDataCall } from "../includes.js";
import { writeArithmetic, writeDecimal, writeInteger } from "../numbers.js";
import { asText, formatted, writeText } from "../text.js";
import { ABSENT, BOOLEAN, listOf, mayBeAbsent, OPEN_MAP, STRING, STRING_MAP, unionOf } from "../types.js";
import type { Writer } from "../writer.js";
import { operand } from "./listed.js";
import type { Rules } from "./rule.js";

/** The functions on text and numbers that `fn` has in another form, or that TypeScript has no need of. */
export const SCALARS: Rules = {
  "add add1 sub mul div mod max min": writeArithmetic,
  "int int64": ({ args: [value] }, writer) => value && writeInteger(value, writer),
  atoi: ({ args: [value] }, writer) => value && writeDecimal(value, writer),
  toString: ({ args: [value] }: Call, writer: Writer) => value && asText(write(value, writer), writer),
  print: ({ args }, writer) =>
    writeText(
      args.map((value) => ({ kind: "output", value })),
      writer,
    ),
  printf: writePrintf,
  "quote squote": writeQuote,
  trim: (value, writer) => (isDataCall(value, writer) ? write(untrimmed(value), writer) : undefined),
  "regexFindAll regexSplit": writeMatches,
  semver: ({ args: [version] }, writer) =>
    version && writer.call("fn.semver", [write(version, writer)], OPEN_MAP),
  urlParse: ({ args: [url] }, writer) =>
    url && writer.call("fn.urlParse", [write(url, writer)], STRING_MAP, "reference"),
  date: ({ args: [layout, time] }, writer) =>
    layout && argumentsOf(time, "now") && writer.call("fn.now", [write(layout, writer)], STRING),
};

/** Helm's `quote` gives nothing for nil, where `fn.quote` gives two quotes. */
function writeQuote({ name, args: [value, more] }: Call, writer: Writer): Code | undefined {
  if (!value || more || typeof valuePathOf(value)?.at(-1) !== "string" || writer.knows(value))
    return undefined;
  const code = operand(value, "text", writer);
  const quoted = writer.call(`fn.${name}`, [code], STRING, "reference");
  if (!mayBeAbsent(code.type)) return quoted;
  const isGiven = writer.call("ne", [code, constant(null)], BOOLEAN);
  return writer.call("when", [isGiven, quoted], unionOf(STRING, ABSENT));
}

function writePrintf({ args: [format, ...args] }: Call, writer: Writer): Code | undefined {
  const text = format && stringOf(unnamed(format));
  if (!format) return undefined;
  const pieces = text === undefined ? undefined : formatted(text, args);
  if (pieces) return writeText(pieces, writer);
  if (text !== undefined && (text.replaceAll("%%", "").match(/%/g)?.length ?? 0) !== args.length)
    return undefined;
  return writer.call(
    "fn.printf",
    [format, ...args].map((arg) => write(arg, writer)),
    STRING,
  );
}

function writeMatches({ name, args: [pattern, text, limit] }: Call, writer: Writer): Code | undefined {
  if (!pattern || !text || limit?.kind !== "literal" || limit.value !== -1) return undefined;
  return writer.call(
    `fn.${name}`,
    [write(text, writer), write(pattern, writer)],
    listOf(STRING),
    "reference",
  );
}
