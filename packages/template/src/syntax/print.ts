import type { CommandNode, Delimited, OperandNode, PipeNode, SyntaxNode } from "./tree.js";

/** Finished text, or a node that is still to be printed. */
type Part = string | SyntaxNode;

/**
 * Writes any node as template text: a whole file, a pipeline or one operand. Text, comments, literals and trim
 * markers stay as they are, and the spacing inside actions becomes the usual one.
 *
 * @example
 * print(parse("{{-  if(.a)}}x{{end}}")); // "{{- if (.a) }}x{{ end }}"
 */
export function print(tree: SyntaxNode): string {
  let text = "";
  // A stack of our own, since code may build a tree of any depth.
  const pending: Part[] = [tree];
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    const printed = typeof part === "string" ? part : partsOf(part);
    if (typeof printed === "string") text += printed;
    else for (const inner of printed.toReversed()) pending.push(inner);
  }
  return text;
}

function partsOf(node: SyntaxNode): string | readonly Part[] {
  switch (node.kind) {
    case "list":
      return node.nodes;
    case "text":
    case "number":
    case "string":
      return node.text;
    case "comment":
      // Go allows a space beside a comment only as part of a trim marker.
      return `{{${node.trimLeft ? "- " : ""}/*${node.text}*/${node.trimRight ? " -" : ""}}}`;
    case "action":
      return action(node, node.pipe);
    case "if":
    case "with":
    case "range":
      return [...action(node, node.kind, node.pipe), node.list, ...node.elses, node.end];
    case "else":
      return [...action(node, "else", node.keyword, node.pipe), node.list];
    case "end":
    case "break":
    case "continue":
      return action(node, node.kind);
    case "template":
      return action(node, "template", node.name, node.pipe);
    case "define":
      return [...action(node, "define", node.name), node.list, node.end];
    case "block":
      return [...action(node, "block", node.name, node.pipe), node.list, node.end];
    case "pipe":
      // Most pipelines have no parentheses, and so no depth.
      if (node.commands.every(isFlat)) return declaration(node) + node.commands.map(partsOf).join(" | ");
      return [declaration(node), ...separated(node.commands, " | ", (command) => [command])];
    case "command":
      return isFlat(node) ? node.args.map(partsOf).join(" ") : separated(node.args, " ", operand);
    case "chain":
      return [...operand(node.node), selectors(node.fields)];
    case "field":
      return selectors(node.fields);
    case "variable":
      return node.name + selectors(node.fields);
    case "identifier":
      return node.name;
    case "bool":
      return String(node.value);
    case "dot":
      return ".";
    case "nil":
      return "nil";
  }
}

function isFlat({ args }: CommandNode): boolean {
  return args.every(({ kind }) => kind !== "pipe" && kind !== "chain");
}

function action({ trimLeft, trimRight }: Delimited, ...words: readonly (Part | undefined)[]): Part[] {
  const inside = words.flatMap((word) => (word === undefined ? [] : [" ", word]));
  return [trimLeft ? "{{-" : "{{", ...inside, trimRight ? " -}}" : " }}"];
}

function declaration({ variables, assigns }: PipeNode): string {
  return variables?.length ? `${variables.map(({ name }) => name).join(", ")} ${assigns ? "=" : ":="} ` : "";
}

function operand(node: OperandNode): Part[] {
  return node.kind === "pipe" ? ["(", node, ")"] : [node];
}

function selectors(fields: readonly string[]): string {
  return fields.length > 0 ? `.${fields.join(".")}` : "";
}

function separated<T>(items: readonly T[], separator: string, partsOfItem: (item: T) => Part[]): Part[] {
  const parts: Part[] = [];
  for (const item of items) {
    if (parts.length > 0) parts.push(separator);
    parts.push(...partsOfItem(item));
  }
  return parts;
}
