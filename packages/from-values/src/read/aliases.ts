import { type AnyNode, list, mapping, node } from "@helmgen/core";
import type { Alias } from "yaml";
import { childrenOf } from "../data.js";
import { LEVELS_PER_PART, MAX_DEPTH, MAX_EXPANSION, TOO_DEEP } from "../limits.js";
import type { Reader } from "./reader.js";

/** A copy of the data that an alias stands for, so that either can be changed alone. */
export function expandAlias(reader: Reader, { source: name, range: [offset] }: Alias.Parsed): AnyNode {
  const target = reader.anchors.get(name);
  if (!target) {
    const fault = reader.anchors.has(name)
      ? "stands inside its own anchor"
      : `has no anchor &${name} before it`;
    throw reader.error("INVALID_ALIAS", `the alias *${name} ${fault}`, offset);
  }

  const copy = (original: AnyNode, depth: number, key = ""): AnyNode => {
    const value = original.kind === "scalar" ? original.value : undefined;
    reader.expansion += 1 + Math.floor(depth / LEVELS_PER_PART) + hundredsIn(key) + hundredsIn(value);
    if (reader.expansion > MAX_EXPANSION) {
      const reason = `aliases expand to more than ${MAX_EXPANSION.toLocaleString("en")} values`;
      throw reader.error("TOO_LARGE", reason, offset);
    }
    if (value !== undefined) return node(value);
    if (depth >= MAX_DEPTH) throw reader.error("TOO_DEEP", TOO_DEEP, offset);

    const result = original.kind === "list" ? list() : mapping();
    for (const [step, child] of childrenOf(original)) {
      if (result.kind === "list") result.add(copy(child, depth + 1));
      else result.add(String(step), copy(child, depth + 1, String(step)));
    }
    return result;
  };
  return copy(target, reader.path.length);
}

function hundredsIn(value: unknown): number {
  return typeof value === "string" ? Math.floor(value.length / 100) : 0;
}
