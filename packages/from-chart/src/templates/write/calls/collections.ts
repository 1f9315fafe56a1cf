import { argumentsOf, type Call, call, literal, NIL, type Value } from "../../evaluate/values.js";
import { untrimmed } from "../../plan/structures.js";
import { writeList, writeMap } from "../additions.js";
import { type Code, constant } from "../code.js";
import { array, spread } from "../collections.js";
import { write } from "../expressions.js";
import { goCode } from "../go-code.js";
import { isDataCall } from "../includes.js";
import { writeInteger } from "../numbers.js";
import { ANY, INTEGER, isOnly, listOf, mayBe, memberOf } from "../types.js";
import type { Writer } from "../writer.js";
import { operand } from "./listed.js";
import type { Rules } from "./rule.js";

/** The functions on lists and maps that TypeScript writes in a way of its own. */
export const COLLECTIONS: Rules = {
  "append concat": writeList,
  prepend: ({ args: [list, item] }, writer) =>
    list && item && array([write(item, writer), spread(write(list, writer), writer)]),
  dict: writeComputedKeys,
  set: writeMap,
  deepCopy: ({ args: [value] }, writer) => value && write(value, writer),
  "get index": writeLookup,
  dig: writeDig,
  // `fn.keys()` sorts.
  sortAlpha: ({ args: [list] }, writer) =>
    list && argumentsOf(list, "keys")?.length === 1 ? write(list, writer) : undefined,
  until: ({ args: [count] }, writer) =>
    count && writer.call("each", [writeInteger(count, writer), "(index) => index"], listOf(INTEGER)),
  "fromYaml fromYamlArray": ({ args: [text] }, writer) =>
    text && isDataCall(text, writer) ? write(untrimmed(text), writer) : undefined,
};

/** A `dict` is what `set` makes of an empty one. */
function writeComputedKeys({ args }: Call, writer: Writer): Code | undefined {
  let map: Value = { kind: "dict", entries: new Map() };
  for (let at = 0; at < args.length; at += 2)
    map = call("set", map, args[at] ?? NIL, args[at + 1] ?? literal(""));
  return writeMap(map, writer);
}

/** `get` gives `""` for a key that is absent, and `index` gives nil. */
function writeLookup({ name, args: [collection, key, more] }: Call, writer: Writer): Code | undefined {
  if (!collection || !key || more) return undefined;
  const [of, at] = [write(collection, writer), write(key, writer)];
  const isPosition = name === "index" && (isOnly(at.type, "integer") || isOnly(of.type, "list"));
  writer.loosen(of.type, ...(isPosition ? ["list" as const] : []));
  if (!mayBe(of.type, isPosition ? "list" : "map"))
    return goCode(name, [of, at], `it gives ${name} what is no list or map`, writer);
  if (isPosition) return writer.call("fn.at", [of, at], memberOf(of.type, null), "reference");
  if (name === "index") return writer.call("fn.get", [of, at], ANY, "reference");
  return writer.call("fn.dig", [of, array([at]), constant("")], ANY, "reference");
}

function writeDig({ args }: Call, writer: Writer): Code | undefined {
  const [other, map] = args.slice(-2);
  if (args.length < 3 || !other || !map) return undefined;
  const keys = array(args.slice(0, -2).map((key) => write(key, writer)));
  return writer.call("fn.dig", [operand(map, "map", writer), keys, write(other, writer)], ANY, "reference");
}
