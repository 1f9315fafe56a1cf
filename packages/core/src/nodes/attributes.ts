import { CoreError, describe } from "../errors.js";
import type { Origin } from "../location.js";
import { checkPlugin, type Plugin } from "../plugin.js";
import type { AnyNode, Place } from "./kinds.js";

/** Text from a source file, which is written again for as long as the node still has the meaning given here. */
export interface Spelling<T> {
  readonly text: string;
  readonly means: T;
}

/** How a node stood in the file that it was read from, so that an importer can give the file back. */
export interface Layout {
  /** The column of the node's key or dash. Whole lines below move sideways with the node. */
  readonly column?: number | undefined;
  /** The comment and blank lines above the node, with their indentation. */
  readonly comment?: Spelling<string> | undefined;
  /** The key, without its colon. */
  readonly key?: Spelling<string> | undefined;
  /**
   * Spells what the node holds now, or returns `undefined` to leave that to the encoder. `head` is all that follows
   * the colon or dash, up to a trailing comment; `body` is the lines of a block scalar, whose header ends `head`.
   * `anchors` holds the nodes that an alias may refer to here. Templates take no spellings.
   */
  value?(
    node: AnyNode,
    place: Place,
    anchors: ReadonlyMap<string, AnyNode>,
  ): readonly [head: string, body?: string] | undefined;
  /** The comment lines inside that spelling, which go below the node when it is written another way. */
  readonly inside?: string | undefined;
  /** What ends the node's line: spaces and a comment. With it, an item's children start below its dash. */
  readonly trailing?: Spelling<string> | undefined;
  /** Comment lines below the node that belong to it, with their indentation. */
  readonly below?: string | undefined;
  /** Columns from the key or dash of a block collection to its children. */
  readonly indent?: number | undefined;
  /** The node's anchor. */
  readonly anchor?: string | undefined;
}

/** What a node has besides its content. Other packages may add their own under symbols. */
export interface Attributes {
  /** The comment above the node. */
  readonly comment?: string | undefined;
  /** How that comment is broken into lines, in place of the encoder's plugins. */
  readonly wrap?: Plugin | "verbatim" | undefined;
  /** A comment at the end of the node's first line. */
  readonly trailing?: string | undefined;
  /** The action that encloses the node. */
  readonly block?: string | undefined;
  /**
   * A pipeline that is true exactly when the node renders something. A list or mapping whose children all have one
   * renders as `[]` or `{}` when none is true.
   */
  readonly presence?: string | undefined;
  /** Where the node was made, for error reports. */
  readonly origin?: Origin | undefined;
  /** For source maps: told how many characters are written before the node, its comment included. */
  readonly onPrint?: ((offset: number) => void) | undefined;
  /** How the node stood in a source file. */
  readonly layout?: Layout | undefined;
  readonly [extension: symbol]: unknown;
}

export const MODIFIER: unique symbol = Symbol.for("helmgen.modifier");

/** A change to a node's attributes. */
export interface Modifier {
  readonly [MODIFIER]: Attributes;
}

export function isModifier(value: unknown): value is Modifier {
  return typeof value === "object" && value !== null && (value as Partial<Modifier>)[MODIFIER] !== undefined;
}

/**
 * Sets the given attributes of a node and keeps its others.
 *
 * @example node(8080, attributes({ trailing: "HTTP" }))
 */
export function attributes(values: Attributes = {}): Modifier {
  for (const name of ["comment", "trailing", "block", "presence"] as const) {
    if (values[name] !== undefined) expectText(values[name], name);
  }
  if (values.block)
    expectAction(values.block, OPENING, "a block starts with if, with, range, define or block");
  if (values.wrap !== undefined && values.wrap !== "verbatim") checkPlugin(values.wrap);
  return { [MODIFIER]: { ...values } };
}

/**
 * Sets the comment above a node; `""` removes it. `wrap` is a strategy for this comment alone.
 *
 * @example map.add("replicas", 2, comment("Number of pods."))
 */
export function comment(text: string, wrap?: Plugin | "verbatim"): Modifier {
  return attributes({ comment: expectText(text, "comment"), wrap });
}

/**
 * Encloses a node in a template action that ends with `{{ end }}`; `""` removes it.
 *
 * @example map.add("replicas", 2, block("if not .Values.autoscaling"))
 */
export function block(action: string): Modifier {
  return attributes({ block: expectText(action, "block") });
}

export const OPENING = /^\s*(?:if|with|range|define|block)\b\s*\S/;

export function expectText(value: unknown, what: string): string {
  if (typeof value === "string") return value;
  throw new CoreError("INVALID_VALUE", `${what} takes a string, got ${describe(value)}`);
}

/** Refuses template code that does not fit `pattern`, or that brings braces of its own. */
export function expectAction(code: string, pattern: RegExp, rule: string): string {
  if (
    typeof code === "string" &&
    pattern.test(code) &&
    !/^\s*\{\{|\}\}\s*$/.test(code) &&
    code.isWellFormed()
  ) {
    return code;
  }
  throw new CoreError("INVALID_ACTION", `${rule}, without {{ }} around it; got ${describe(code)}`);
}
