import { type AnyNode, type Mapping, mapping, node } from "@helmgen/core";
import { isAlias, type ParsedNode } from "yaml";
import { commentLinesIn, noteOf } from "../comments.js";
import { childrenOf, dataOf } from "../data.js";
import { isMergeKey, keyName } from "./keys.js";
import type { Reader } from "./reader.js";

type Member = [name: string | undefined, node: AnyNode];

/** Gathers the members of a mapping by Helm's rules: the last of a name wins, and `<<` applies where it stands. */
export class Entries {
  /** Whether each entry so far is one pair of the source. */
  literal = true;

  readonly #reader: Reader;
  readonly #column: number;
  readonly #members: Member[] = [];
  readonly #named = new Map<string, Member>();

  constructor(reader: Reader, column: number) {
    this.#reader = reader;
    this.#column = column;
  }

  /** Adds a note or a blank line. */
  append(aside: AnyNode): void {
    this.#members.push([undefined, aside]);
  }

  /** Adds a pair, whose value `read` gives. */
  add(key: ParsedNode, value: ParsedNode | null, read: (name: string) => AnyNode): void {
    const [offset] = key.range;
    if (isMergeKey(key)) {
      this.#merge(read("<<"), isAlias(value), offset);
      return;
    }
    const name = keyName(this.#reader, key);
    this.#reader.under(name, () => this.#put(name, read(name), offset));
  }

  toMapping(): Mapping {
    const result = mapping();
    for (const [name, member] of this.#members) {
      if (name !== undefined) result.add(name, member);
      else if (member.kind === "aside") result.append(member);
      else {
        // An entry that lost to a later one leaves its comments behind.
        const lines = commentLinesIn(member);
        if (lines.length > 0) result.append(noteOf(lines, this.#column));
      }
    }
    return result;
  }

  #put(name: string, value: AnyNode, offset: number): void {
    const earlier = this.#named.get(name);
    if (earlier) {
      earlier[0] = undefined;
      this.literal = false;
      // A merged entry has no origin, and is there to be overridden.
      const line = earlier[1].attributes?.origin?.line;
      if (line) this.#reader.warn("REPEATED_KEY", `Helm ignores the earlier value, on line ${line}`, offset);
    }
    const member: Member = [name, value];
    this.#members.push(member);
    this.#named.set(name, member);
  }

  #merge(value: AnyNode, aliased: boolean, offset: number): void {
    this.literal = false;
    this.#members.push([undefined, value]);
    const merged = new Set<string>();
    for (const source of value.kind === "list" && !aliased ? value.values() : [value]) {
      if (source.kind !== "mapping") {
        throw this.#reader.error(
          "INVALID_YAML",
          "the merge key << takes a mapping or a list of them",
          offset,
        );
      }
      for (const [name, child] of childrenOf(source) as [string, AnyNode][]) {
        if (!merged.has(name)) this.#reader.under(name, () => this.#put(name, node(dataOf(child)), offset));
        merged.add(name);
      }
    }
  }
}
