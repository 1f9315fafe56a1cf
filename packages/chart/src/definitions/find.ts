import { walk } from "@helmgen/template/internal";
import { type ListNode, print, type StringNode } from "@helmgen/template/syntax";
import { firstArgument, type TemplateFile } from "../loader/templates.js";
import { DEFINITIONS_FILE } from "../paths.js";

/** A place where the name of a named template is written out. */
export interface Mention {
  readonly file: TemplateFile;
  readonly name: StringNode;
}

/** A `define` or a `block`. */
export interface Definition extends Mention {
  readonly body: ListNode;
  /** Its body as text, with the trim markers around it. */
  readonly text: string;
  /** It comes from `define()`, or is a helper of ours. */
  readonly isGenerated: boolean;
}

/** The named templates that a file defines. Go lets an empty one replace none, so those are left out. */
export function definitionsIn(file: TemplateFile): Definition[] {
  if (!/\b(?:define|block)\b/.test(file.source)) return [];
  return [...walk(file.tree, ({ kind }) => kind !== "pipe")].flatMap((node) => {
    if ((node.kind !== "define" && node.kind !== "block") || isEmpty(node.list)) return [];
    const { name, list: body, trimRight, end } = node;
    const printed = trimRight ? print(body).trimStart() : print(body);
    const text = end.trimLeft ? printed.trimEnd() : printed;
    return { file, name, body, text, isGenerated: file.path === DEFINITIONS_FILE };
  });
}

function isEmpty({ nodes }: ListNode): boolean {
  return nodes.every((node) => node.kind === "comment" || (node.kind === "text" && !node.text.trim()));
}

/** Each `include`, `template` and `block` in a file, or a part of it, whose name is a literal. */
export function callsIn(file: TemplateFile, part: ListNode = file.tree): Mention[] {
  return namesCalled(part).flatMap((name) => (name ? { file, name } : []));
}

/** Whether a file may reach a named template in a way that `callsIn` does not see: by a computed name, or `tpl`. */
export function mayCallIndirectly(file: TemplateFile, name: string): boolean {
  if (namesCalled(file.tree).includes(undefined)) return true;
  return [...walk(file.tree)].some((node) => node.kind === "string" && node.value.includes(`"${name}"`));
}

/** A name that is computed gives `undefined`, unless it is a file's, as in a checksum. */
function namesCalled(part: ListNode): (StringNode | undefined)[] {
  return [...walk(part)].flatMap((node) => {
    if (node.kind === "template" || node.kind === "block") return node.name;
    if (node.kind !== "pipe") return [];
    return node.commands.flatMap((command) => {
      const [callee] = command.args;
      if (callee?.kind !== "identifier" || callee.name !== "include") return [];
      const name = firstArgument(command, node);
      if (name?.kind === "string") return name;
      return name && print(name).includes(".Template.") ? [] : [undefined];
    });
  });
}
