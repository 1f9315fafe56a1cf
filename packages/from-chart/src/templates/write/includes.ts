import { type Include, unnamed, type Value } from "../evaluate/values.js";
import { untrimmed } from "../plan/structures.js";
import type { Shape } from "../yaml/members.js";
import type { Code } from "./code.js";
import { object } from "./collections.js";
import { write } from "./expressions.js";
import { ANY, listOf, OPEN_MAP, STRING } from "./types.js";
import type { Writer } from "./writer.js";

/** A call of a named template. That of one in Go code gives its text, unless a `shape` is asked for. */
export function writeInclude({ name, argument }: Include, writer: Writer, shape?: Shape): Code {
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
  const isContext = unnamed(argument).kind === "context";
  const callee = writer.chart.external(name, shape ?? "string", !isContext);
  const type = shape ? (shape === "map" ? OPEN_MAP : listOf(ANY)) : STRING;
  return writer.call(callee, isContext ? [] : [write(argument, writer)], type, "reference");
}

/** Whether a value is the call of a named template that gives data, and not its text. */
export function isDataCall(value: Value, writer: Writer): boolean {
  const inner = untrimmed(value);
  return inner.kind === "include" && writer.chart.definitions.get(inner.name)?.planned.form.kind === "data";
}
