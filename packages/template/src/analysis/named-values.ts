import { nodesOf, segmentsOf } from "../syntax/fragments.js";
import type { CommandNode, PipeNode, SyntaxNode } from "../syntax/tree.js";
import { childrenOf } from "../syntax/walk.js";

/** The pipelines of template text, with those in its strings, which `tpl` may run. */
export function pipelinesIn(text: string): PipeNode[] {
  return segmentsOf(text).flatMap((segment) => {
    if (!("pipe" in segment && segment.pipe)) return [];
    const quoted = nodesOf(segment).flatMap((node) =>
      node.kind === "string" ? pipelinesIn(node.value) : [],
    );
    return [segment.pipe, ...quoted];
  });
}

/** The keys below `.Values` of each value that template text names. */
export function valuesIn(text: string): string[][] {
  return pipelinesIn(text).flatMap(valuesUnder);
}

/** The keys below `.Values` of each value that a node names, by fields or with `index`. */
export function valuesUnder(node: SyntaxNode): string[][] {
  const keys = keysOf(node);
  if (keys) return [keys];
  const indexed = node.kind === "command" ? readIndex(node) : undefined;
  return indexed
    ? [indexed.keys, ...indexed.rest.flatMap(valuesUnder)]
    : childrenOf(node).flatMap(valuesUnder);
}

/** The keys of the value that a node is, if it is exactly one. Any `.Values` counts, as the dot is not known. */
function keysOf(node: SyntaxNode): string[] | undefined {
  switch (node.kind) {
    case "field":
    case "variable":
      return belowValues(node.fields);
    case "chain":
      return keysOf(node.node)?.concat(node.fields) ?? belowValues(node.fields);
    case "pipe":
      return keysOfOnly(node.commands);
    case "command": {
      const indexed = readIndex(node);
      return indexed?.rest.length === 0 ? indexed.keys : keysOfOnly(node.args);
    }
    default:
      return undefined;
  }
}

function belowValues(fields: readonly string[]): string[] | undefined {
  const at = fields.indexOf("Values");
  return at < 0 ? undefined : fields.slice(at + 1);
}

function keysOfOnly([first, second]: readonly SyntaxNode[]): string[] | undefined {
  return first && !second ? keysOf(first) : undefined;
}

/** For `index .Values.a "b" $c`: the keys as far as they are literal, and the arguments after those. */
function readIndex({
  args: [name, subject, ...args],
}: CommandNode): { keys: string[]; rest: SyntaxNode[] } | undefined {
  const keys = name?.kind === "identifier" && name.name === "index" && subject && keysOf(subject);
  if (!keys) return undefined;
  for (const [index, arg] of args.entries()) {
    if (arg.kind !== "string") return { keys, rest: args.slice(index) };
    keys.push(arg.value);
  }
  return { keys, rest: [] };
}
