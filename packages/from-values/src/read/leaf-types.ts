import type { AnyNode, Layout, Place } from "@helmgen/core";
import type { CST } from "yaml";

/** What stands between a colon or dash and its value. */
export interface ValuePrefix {
  readonly place: Place;
  /** The column of the key or dash. */
  readonly column: number;
  /** The offset after the colon or dash. */
  readonly start: number;
  /** The tokens from there to the value: spaces, comments, a tag and an anchor. */
  readonly tokens: readonly CST.SourceToken[];
}

/** A value that is not a block collection. */
export interface Leaf {
  readonly node: AnyNode;
  readonly spelling: Layout["value"];
  /** Where a trailing comment may start. */
  readonly headEnd: number;
  /** An offset in the value's last line. */
  readonly last: number;
}
