import {
  argumentsOf,
  beforeEmptyDefault,
  isSame,
  pathOf,
  unnamed,
  type Value,
  type Variable,
} from "../evaluate/values.js";
import { mayHaveKey } from "../plan/declared.js";
import { giveUp } from "../unconvertible.js";
import { writeList, writeMap } from "./additions.js";
import { writeCall } from "./calls/index.js";
import { type Code, constant, member, NOTHING, quoted } from "./code.js";
import { array, object, writeFold } from "./collections.js";
import { choose } from "./conditions.js";
import { goCode } from "./go-code.js";
import { helmObject, structField } from "./helm-objects.js";
import { writeInclude } from "./includes.js";
import { ANY, compilerAllows, isOnly, mayBe, memberOf, optionsOf } from "./types.js";
import type { Writer } from "./writer.js";

/** The TypeScript for a value. */
export function write(value: Value, writer: Writer): Code {
  writer.count();
  switch (value.kind) {
    case "literal":
      return constant(value.value);
    case "context":
      return { text: writer.use("context"), type: ANY };
    case "field":
      return writeField(value, writer);
    case "call":
      return writeCall(value, writer);
    case "include":
      return writeInclude(value, writer);
    case "dict":
      if (value.extendsContext) giveUp("it hands on Helm's context with more keys in it");
      return object([...value.entries].map(([key, entry]) => ({ key, code: write(entry, writer) })));
    case "list":
      return array(value.items.map((item) => write(item, writer)));
    case "variable":
      return isInlined(value, writer)
        ? write(value.value, writer)
        : writer.constant(value, () => write(value.value, writer));
    case "item":
    case "key":
      return writer.read(value.kind, value.loop);
    case "parameter":
      return writer.read(value.name);
    case "accumulator":
      return writer.read(value);
    case "choice":
      return writeList(value, writer) ?? writeMap(value, writer) ?? writeChoice(value, writer);
    case "fold":
      return writeList(value, writer) ?? writeMap(value, writer) ?? writeFold(value, writer);
  }
}

/** Whether a variable gets no `const`. */
export function isInlined(variable: Variable, writer: Writer): boolean {
  const { value } = variable;
  if (value.kind === "literal" && value.value === null) return true;
  if (value.kind === "parameter" || value.kind === "item" || value.kind === "key") return true;
  if (pathOf(value)?.length === 1) return true;
  return writer.passing.has(variable) && (variable.loop === writer.loop || value.kind === "literal");
}

function writeChoice({ condition, body, otherwise }: Value & { kind: "choice" }, writer: Writer): Code {
  const [first, second] = [unnamed(body), unnamed(otherwise)];
  const isTest = argumentsOf(condition, "eq", "ne", "lt", "le", "gt", "ge", "not", "hasKey", "contains");
  if (
    isTest &&
    first.kind === "literal" &&
    second.kind === "literal" &&
    first.value === true &&
    second.value === false
  )
    return write(condition, writer);
  if (isSame(condition, body))
    return write({ kind: "call", name: "default", args: [otherwise, body] }, writer);
  const arm = (value: Value): Code => {
    const code = write(value, writer);
    return code.text === "null" ? NOTHING : code;
  };
  return choose(
    condition,
    () => arm(body),
    () => arm(otherwise),
    writer,
  );
}

function writeField(value: Value & { kind: "field" }, writer: Writer): Code {
  const path = pathOf(value);
  if (path?.length === 1 && path[0] === "Values") {
    const type = { kind: "declared", schema: writer.chart.schema, isOptional: false, path: [] } as const;
    return { text: writer.use("values"), type, form: "reference" };
  }
  if (path && path[0] !== "Values") return helmObject(path, writer);
  return structField(value, writer) ?? fieldOf(writeHolder(value.of, writer), value.key, writer);
}

/** A list or map to read from. An absent one needs no `default` for that, but one that may be `""` or `false` does. */
export function writeHolder(value: Value, writer: Writer): Code {
  const subject = beforeEmptyDefault(value);
  if (!subject) return write(value, writer);
  const own = write(subject, writer);
  if (isOnly(own.type, "list", "map")) return own;
  writer.loosen(own.type);
  // Of its schema, only the keys that it rules out still count.
  const schema = own.type.kind === "declared" ? { anyOf: [own.type.schema] } : {};
  return { ...write(value, writer), type: { kind: "declared", schema, isOptional: true } };
}

function fieldOf(of: Code, key: string, writer: Writer): Code {
  if (!mayBe(of.type, "map"))
    return goCode("index", [of, constant(key)], `it reads ${key} of what is no map`, writer);
  const type = memberOf(of.type, key);
  const options = optionsOf(of.type);
  const [only, second] = options;
  if (of.form === "reference" && !second && only?.kind === "declared") {
    if (!compilerAllows(only, key)) writer.loosen(only);
    if (mayHaveKey(only.schema, key)) return { text: member(of.text, key), type, form: "reference" };
  }
  if (
    of.form === "reference" &&
    !second &&
    only?.kind === "map" &&
    (only.rest || only.fields.has(key)) &&
    only.fields.size === 0
  )
    return { text: member(of.text, key), type, form: "reference" };
  writer.loosen(of.type);
  return writer.call("fn.get", [of, quoted(key)], ANY, "reference");
}
