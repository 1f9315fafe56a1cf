import type { AnyNode } from "@helmgen/core";
import { resolvePlain } from "@helmgen/core/internal";
import { type Child, childrenOf, isData } from "../data.js";
import { doubleQuoted, hasBareChildren, type Speller } from "./spelling.js";

/** A child of a flow collection, with the text between it and the child or bracket before it. */
export interface Piece {
  readonly before: string;
  readonly step: string | number;
  readonly spell: Speller;
}

/** The text of a flow collection, cut at its children. */
export interface FlowText {
  readonly kind: "list" | "mapping";
  readonly pieces: readonly Piece[];
  readonly end: string;
  /** What a new child follows. */
  readonly separator: string;
  /** Whether the text holds comments, which a new spelling would lose. */
  readonly commented: boolean;
}

/**
 * Keeps a flow collection's text around the children that have changed, and adds new ones at its end. An empty one
 * only held a place, so its first children come in block style.
 */
export function flowSpeller({ kind, pieces, end, separator, commented }: FlowText): Speller {
  return (node, anchors) => {
    if (node.kind !== kind || !isData(node) || !hasBareChildren(node)) return undefined;
    const children = childrenOf(node);
    if (pieces.length === 0) return children.length === 0 ? end : undefined;
    if (pieces.some(({ step }, index) => step !== children[index]?.[0])) {
      return commented ? undefined : onOneLine(node);
    }
    const parts = children.map((child, index) => {
      const piece = pieces[index];
      const text = piece ? piece.spell(child[1], anchors) : memberText(child);
      return text && (piece?.before ?? separator) + text;
    });
    return parts.includes(undefined) ? undefined : parts.join("") + end;
  };
}

/** Spells a child that held no comments, whatever it has become. */
export function orOnOneLine(spell: Speller | undefined): Speller {
  return (node, anchors) => spell?.(node, anchors) ?? onOneLine(node);
}

/** A node in flow style, or `undefined` if it holds more than data. */
function onOneLine(node: AnyNode): string | undefined {
  if (!isData(node)) return undefined;
  if (node.kind === "scalar")
    return typeof node.value === "string" ? flowString(node.value) : `${node.value}`;
  if (!hasBareChildren(node)) return undefined;
  const members = childrenOf(node).map(memberText);
  if (members.includes(undefined)) return undefined;
  return node.kind === "list" ? `[${members.join(", ")}]` : `{${members.join(", ")}}`;
}

/** YAML looks no further than this for the colon of an ordinary key. */
const LONGEST_KEY = 1000;

function memberText([step, child]: Child): string | undefined {
  const text = onOneLine(child);
  if (typeof step === "number" || text === undefined) return text;
  const key = flowString(step);
  return key.length > LONGEST_KEY ? undefined : `${key}: ${text}`;
}

function flowString(text: string): string {
  return /^[A-Za-z/][\w./-]*$/.test(text) && resolvePlain(text) === text ? text : doubleQuoted(text);
}
