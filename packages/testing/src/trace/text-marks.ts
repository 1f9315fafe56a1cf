import { HelmgenError } from "@helmgen/core";
import { walk } from "@helmgen/template/internal";
import {
  type DefineNode,
  type ListNode,
  parse,
  print,
  type StatementNode,
  type StringNode,
} from "@helmgen/template/syntax";
import { remember } from "../data.js";
import { calledName, withCalledName } from "./calls.js";

// To learn which line of a hand-written template printed a part of the output, the chart is rendered again with a mark
// before the first word of each line of text and before each action. A mark never stands between white space and a
// trim marker, so taking the marks out gives the output as it was. What a named template gives may be compared or cut,
// so named templates stay as they are. Each gets a marked copy, which only those calls use that print it whole.

/** A line of a template, and whether the mark is at the start or the end of a call of a marked copy. */
export interface Mark {
  readonly template: string;
  readonly line: number;
  readonly call?: "start" | "end" | undefined;
}

/** A mark in the output: its index, between two code points that Unicode reserves for a program's own use. */
export const MARK = /\uFDD0(\d+)\uFDD1/g;

/** The marked text of each template that parses, and the marks by their index. */
export function markTemplates(sources: ReadonlyMap<string, string>): {
  files: Map<string, string>;
  marks: Mark[];
} {
  const trees = [...sources].flatMap(([template, source]) =>
    parsed(source).map((tree) => ({ template, tree })),
  );
  const copied = namesWithKeys(trees.flatMap(({ tree }) => definitionsOf(tree)));
  const marks: Mark[] = [];

  const markFile = (template: string, tree: ListNode): string => {
    const mark = (line: number, call?: Mark["call"]): string =>
      `\uFDD0${marks.push({ template, line, call }) - 1}\uFDD1`;
    const markList = <T extends { readonly list: ListNode }>(block: T): T => ({
      ...block,
      list: { kind: "list", nodes: block.list.nodes.flatMap(markNode) },
    });
    const markNode = (node: StatementNode): StatementNode[] => {
      const line = node.position?.line ?? 1;
      if (node.kind === "text") {
        const lines = node.text
          .split("\n")
          .map((text, index) => text.replace(/(?=[^ \t\r])/, () => mark(line + index)));
        return [{ kind: "text", text: lines.join("\n") }];
      }
      if ("elses" in node) return [{ ...markList(node), elses: node.elses.map(markList) }];
      if (node.kind === "block") return [markList(node)];
      if (node.kind !== "template" && (node.kind !== "action" || node.pipe.variables?.length)) return [node];
      const name = calledName(node);
      if (name === undefined || !copied.has(name)) return [printing(mark(line), node.trimLeft), node];
      return [
        printing(mark(line, "start"), node.trimLeft),
        withCalledName(node, copyOf(name)),
        printing(mark(line, "end"), false, node.trimRight),
      ];
    };
    const copies = definitionsOf(tree)
      .filter(({ name }) => copied.has(name.value))
      .map((definition) => markList({ ...definition, name: copyOf(definition.name.value) }));
    // A comment keeps the copies' trim markers from the end of the file.
    const nodes = [...tree.nodes.flatMap(markNode), { kind: "comment", text: "" } as const, ...copies];
    return print({ kind: "list", nodes });
  };
  return { files: new Map(trees.map(({ template, tree }) => [template, markFile(template, tree)])), marks };
}

function parsed(source: string): ListNode[] {
  try {
    return [parse(source)];
  } catch (error) {
    if (error instanceof HelmgenError) return [];
    throw error;
  }
}

function definitionsOf(tree: ListNode): DefineNode[] {
  return tree.nodes.filter((node) => node.kind === "define");
}

/** The named templates that write keys, or call one that does. For what any other prints, the caller's line says more. */
function namesWithKeys(definitions: readonly DefineNode[]): Set<string> {
  const names = new Set<string>();
  const callers = new Map<string | undefined, string[]>();
  for (const { name, list } of definitions) {
    for (const node of walk(list)) {
      if (node.kind === "text" && /:\s/.test(node.text)) names.add(name.value);
      if (node.kind === "action" || node.kind === "template")
        remember(callers, calledName(node), () => []).push(name.value);
    }
  }
  for (const name of names) for (const caller of callers.get(name) ?? []) names.add(caller);
  return names;
}

function copyOf(name: string): StringNode {
  return literal(`helmgen.marked.${name}`);
}

function literal(value: string): StringNode {
  return { kind: "string", value, text: JSON.stringify(value) };
}

function printing(text: string, trimLeft = false, trimRight = false): StatementNode {
  const commands = [{ kind: "command", args: [literal(text)] } as const];
  return { kind: "action", trimLeft, trimRight, pipe: { kind: "pipe", commands } };
}
