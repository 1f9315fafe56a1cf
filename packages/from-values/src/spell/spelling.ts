import type { AnyNode, Layout, Place } from "@helmgen/core";
import { childrenOf, isData, membersOf } from "../data.js";

/** Gives the text for what a node holds now, in the style of the source, or `undefined` if that style cannot say it. */
export type Speller = (node: AnyNode, anchors: ReadonlyMap<string, AnyNode>) => string | undefined;

type Spelling = NonNullable<Layout["value"]>;

/** A scalar stays as `text` while it holds `means`, and another string takes its quotes. */
export function scalarSpeller(text: string, means: unknown): Speller {
  return (node) => {
    if (node.kind !== "scalar" || node.raw) return undefined;
    if (node.value === means) return text;
    const quoted = text[0] === '"' || text[0] === "'";
    if (!quoted || typeof node.value !== "string" || node.value.includes("\n")) return undefined;
    return text[0] === "'" && !NEEDS_ESCAPE.test(node.value)
      ? `'${node.value.replaceAll("'", "''")}'`
      : doubleQuoted(node.value);
  };
}

/** An alias stays for as long as its anchor comes before it and holds the same data. */
export function aliasSpeller(name: string): Speller {
  return (node, anchors) => {
    const target = anchors.get(name);
    return target && isSame(node, target) ? `*${name}` : undefined;
  };
}

/** The spelling of a value that stood in `origin`, with `lead` between it and its colon or dash. */
export function inlineSpelling(spell: Speller, lead: string, origin: Place | undefined): Spelling {
  return (node, place, anchors) => {
    const text = spell(node, anchors);
    if (text === undefined) return undefined;
    if (place === origin) return [lead + text];
    const fits = (place === "value" || place === "item") && !text.includes("\n") && !lead.includes("#");
    return fits ? [text && ` ${text}`] : undefined;
  };
}

/** The spelling of a block scalar, for as long as it holds `means`. */
export function blockSpelling(head: string, body: string, means: unknown, origin: Place): Spelling {
  return (node, place) =>
    place === origin && node.kind === "scalar" && !node.raw && node.value === means
      ? [head, body]
      : undefined;
}

const NEEDS_ESCAPE = /[\0-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/;

/** A string literal that YAML and JavaScript read alike, and that holds only visible characters. */
export function doubleQuoted(text: string): string {
  return escapeInvisible(JSON.stringify(text));
}

/** Writes each control character and line separator as `\u0000`. */
export function escapeInvisible(text: string): string {
  const toEscape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return NEEDS_ESCAPE.test(text) ? text.replace(RegExp(NEEDS_ESCAPE, "g"), toEscape) : text;
}

/** Whether the children of a node are data alone, so that one line can say them. */
export function hasBareChildren(node: AnyNode): boolean {
  return membersOf(node).every(
    ([, member]) => isData(member) && !member.comment && !member.attributes?.trailing,
  );
}

/** Whether an alias of `model` says all that `node` holds. */
function isSame(node: AnyNode, model: AnyNode): boolean {
  if (!isData(node) || !isData(model) || node.kind !== model.kind) return false;
  if (node.kind === "scalar") return model.kind === "scalar" && node.value === model.value;
  const [own, others] = [childrenOf(node), childrenOf(model)];
  if (own.length !== others.length || !hasBareChildren(node)) return false;
  return own.every(([step, child], index) => {
    const other = others[index];
    return step === other?.[0] && isSame(child, other[1]);
  });
}
