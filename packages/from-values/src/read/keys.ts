import { node } from "@helmgen/core";
import { nameOfKey, type Resolved } from "@helmgen/core/internal";
import { isAlias, isScalar, type ParsedNode } from "yaml";
import { expandAlias } from "./aliases.js";
import type { Reader } from "./reader.js";
import { resolveScalar, scalarValue, TAG } from "./scalars.js";

/** Whether a key is `<<`, which stands for the entries of its value. */
export function isMergeKey(key: ParsedNode): boolean {
  return isScalar(key) && key.source === "<<" && (key.tag ? key.tag === `${TAG}merge` : key.type === "PLAIN");
}

/** The name under which Helm stores a key's value. */
export function keyName(reader: Reader, key: ParsedNode): string {
  const [offset] = key.range;
  const value = resolveKey(reader, key);
  if (typeof value === "string") return value;
  if (value === undefined) {
    const reason =
      "a key cannot be a list or mapping; if this is a template such as {{ .x }}, put it in quotes";
    throw reader.error("INVALID_KEY", reason, offset);
  }
  if (value === null || (typeof value === "bigint" && value >= 2n ** 63n)) {
    throw reader.error("INVALID_KEY", `Helm cannot use ${value} as a key; put it in quotes`, offset);
  }

  const name = nameOfKey(value);
  if (isScalar(key) && name !== key.source) {
    const reason = `Helm reads the key ${key.source} as "${name}"; quote it to keep its name`;
    reader.under(name, () => reader.warn("RENAMED_KEY", reason, offset));
  }
  return name;
}

function resolveKey(reader: Reader, key: ParsedNode): Resolved | undefined {
  if (isAlias(key)) {
    const target = expandAlias(reader, key);
    if (target.kind !== "scalar") return undefined;
    return Number.isSafeInteger(target.value) ? BigInt(target.value as number) : target.value;
  }
  if (!isScalar(key)) return undefined;
  if (key.anchor) reader.anchors.set(key.anchor, node(scalarValue(reader, key)));
  return resolveScalar(reader, key);
}
