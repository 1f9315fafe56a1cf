import { argumentsOf, type Call, literal, NIL, pathOf, stringOf, unnamed } from "../../evaluate/values.js";
import { type Code, quoted } from "../code.js";
import { write } from "../expressions.js";
import { asText, formatted } from "../text.js";
import { BOOLEAN, listOf, OPEN_MAP, STRING, type Type } from "../types.js";
import type { Writer } from "../writer.js";
import type { Rules } from "./rule.js";

/** The functions that take Helm's context or ask the cluster, and the methods of Helm's objects. */
export const WITH_CONTEXT: Rules = {
  tpl: writeTpl,
  sha256sum: writeChecksum,
  lookup: ({ args }, writer) =>
    args.length === 4
      ? writer.call(
          "lookup",
          args.map((arg) => write(arg, writer)),
          OPEN_MAP,
          "reference",
        )
      : undefined,
  ".Has .Get .Lines .Glob": writeMethod,
};

/** Helm's `tpl` takes only a string, and helmgen's any value. */
function writeTpl({ args: [text, dot] }: Call, writer: Writer): Code | undefined {
  if (!text || !dot || unnamed(dot).kind !== "context") return undefined;
  return writer.call("tpl", [asText(write(text, writer), writer)], STRING);
}

/** `include (print $.Template.BasePath "/a.yaml") . | sha256sum` */
function writeChecksum({ args: [text] }: Call, writer: Writer): Code | undefined {
  const [name, dot] = argumentsOf(text, "include") ?? [];
  const [format = NIL, ...args] = argumentsOf(name, "printf") ?? [];
  const pieces =
    argumentsOf(name, "print") ??
    formatted(stringOf(format) ?? "", args)?.map((piece) =>
      typeof piece === "string" ? literal(piece) : piece.value,
    );
  const [base, ...parts] = pieces ?? [];
  const path = parts.every((part) => stringOf(part) !== undefined) ? parts.map(stringOf).join("") : undefined;
  if (!base || pathOf(base)?.join(".") !== "Template.BasePath" || !path?.startsWith("/")) return undefined;
  return dot && unnamed(dot).kind === "context"
    ? writer.call("checksum", [quoted(path.slice(1))], STRING)
    : undefined;
}

const METHODS: ReadonlyMap<string, readonly [name: string, gives: Type]> = new Map([
  ["Capabilities.APIVersions.Has", ["capabilities.apiVersions.has", BOOLEAN]],
  ["Files.Get", ["files.get", STRING]],
  ["Files.Glob", ["files.glob", listOf(STRING)]],
  ["Files.Lines", ["files.lines", listOf(STRING)]],
]);

function writeMethod(
  { name, args: [receiver = NIL, argument, more] }: Call,
  writer: Writer,
): Code | undefined {
  const [method, gives] = METHODS.get(`${pathOf(receiver)?.join(".")}${name}`) ?? [];
  return method && gives && argument && !more
    ? writer.call(method, [write(argument, writer)], gives, "reference")
    : undefined;
}
