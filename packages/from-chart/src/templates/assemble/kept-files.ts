import { DEFINITIONS_FILE } from "@helmgen/chart/internal";
import type { DefineNode, ListNode, Position, StatementNode } from "@helmgen/template/syntax";
import { isPartial, type Unit, type Units } from "../read/units.js";

/** The Go code that is left, by file. Each unit has a comment above it that says why. */
export function keptFiles(
  units: Units,
  texts: ReadonlyMap<string, string>,
  kept: ReadonlyMap<string, string>,
): Map<string, string> {
  const files = new Map<string, string>();
  const byNode = new Map(units.definitions.map((unit) => [unit.node, unit]));
  for (const [file, tree] of units.trees) {
    const text = texts.get(file) ?? "";
    const reasonOf = (node: DefineNode): string | undefined => kept.get(byNode.get(node)?.id ?? "");
    const reason = isPartial(file)
      ? printsText(tree)
        ? "another template may include the whole file"
        : undefined
      : kept.get(file);
    if (reason) {
      files.set(
        file,
        note(reason, /^\s/.test(text) ? " */}}" : " */ -}}\n") + withoutConverted(text, tree, reasonOf),
      );
      continue;
    }
    const definitions = tree.nodes.flatMap((node) => {
      const own = node.kind === "define" ? reasonOf(node) : undefined;
      return own && node.kind === "define" ? definitionSource(text, byNode.get(node) as Unit, own) : [];
    });
    if (definitions.length > 0)
      files.set(
        isPartial(file) && file !== DEFINITIONS_FILE ? file : partialFor(file, texts),
        definitions.join("\n"),
      );
  }
  return files;
}

function note(reason: string, end = " */}}\n"): string {
  return `{{/* This stays Go code, because ${reason.replaceAll("*/", "* /").replace(/\.$/, "")}.${end}`;
}

function printsText({ nodes }: ListNode): boolean {
  return nodes.some((node) =>
    node.kind === "text" ? /^\s*[^\s#]/m.test(node.text) : node.kind !== "define" && node.kind !== "comment",
  );
}

function positionOf({ position }: StatementNode): Position {
  return position as Position;
}

function definitionSource(text: string, { node, above }: Unit, reason: string): string {
  const { start, end } = positionOf(node as DefineNode);
  const comments = text.slice(above[0] ? positionOf(above[0]).start : start, start).trimStart();
  return `${comments}${note(reason)}${text.slice(start, end)}\n`;
}

/** A comment with the same trim markers takes the place of each definition that has moved. */
function withoutConverted(
  text: string,
  { nodes }: ListNode,
  reasonOf: (node: DefineNode) => string | undefined,
): string {
  return nodes
    .map((node) => {
      const { start, end } = positionOf(node);
      if (node.kind !== "define" || reasonOf(node)) return text.slice(start, end);
      const name = node.name.value.replaceAll("*/", "* /");
      return `{{${node.trimLeft ? "- " : ""}/* ${name} is defined elsewhere. */${node.end.trimRight ? " -" : ""}}}`;
    })
    .join("");
}

function partialFor(file: string, texts: ReadonlyMap<string, string>): string {
  let path = file.replace(/([^/]*?)(?:\.tpl)?$/, "_$1.tpl");
  while (texts.has(path)) path = path.replace(/([^/]*)$/, "_$1");
  return path;
}
