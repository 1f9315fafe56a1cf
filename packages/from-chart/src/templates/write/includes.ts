import { type Include, unnamed, type Value } from "../evaluate/values.js";
import { untrimmed } from "../plan/structures.js";
import type { Shape } from "../yaml/members.js";
import type { Code } from "./code.js";
import { object } from "./collections.js";
import { write } from "./expressions.js";
import { ANY, listOf, OPEN_MAP, STRING } from "./types.js";
import type { Writer } from "./writer.js";

/** A call of a named template. That of one in Go code gives its text, unless a `shape` is asked for. */
export function writeInclude(include: Include, writer: Writer, shape?: Shape): Code {
  const { name, argument } = include;
  const definition = writer.chart.definitions.get(name);
  if (definition) {
    const properties = [...definition.planned.signature.parameters].flatMap(([key, from]) => {
      const given = from(argument);
      return given ? { key, code: write(given, writer) } : [];
    });
    const hasParameters = definition.planned.signature.parameters.size > 0;
    return writer.call(
      definition.name,
      hasParameters ? [object(properties)] : [],
      definition.type,
      "reference",
    );
  }
  return writeExternal(include, writer, shape);
}

function writeExternal({ name, argument }: Include, writer: Writer, shape: Shape | undefined): Code {
  const { externals } = writer.chart;
  const [kind, type] = [
    shape ?? "string",
    shape ? (shape === "map" ? OPEN_MAP : listOf(ANY)) : STRING,
  ] as const;
  const isContext = (value: Value): boolean => unnamed(value).kind === "context";
  if (isContext(argument)) return writer.call(externals.declare(name, kind, false), [], type, "reference");

  const entries = argument.kind === "dict" && !argument.extendsContext ? [...argument.entries] : [];
  const contextKeys = entries.flatMap(([key, value]) => (isContext(value) ? key : []));
  const [only, second] = entries.filter(([, value]) => !isContext(value));
  const isShort = only && !second && contextKeys.length > 0;
  const callee = isShort
    ? externals.shorthand(name, kind, only[0], contextKeys)
    : externals.declare(name, kind, true);
  return writer.call(callee, [write(isShort ? only[1] : argument, writer)], type, "reference");
}

/** Whether a value is the call of a named template that gives data, and not its text. */
export function isDataCall(value: Value, writer: Writer): boolean {
  const inner = untrimmed(value);
  return inner.kind === "include" && writer.chart.definitions.get(inner.name)?.planned.form.kind === "data";
}
