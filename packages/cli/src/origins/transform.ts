import type { Node } from "@babel/types";
import { childrenOf, programOf } from "../load/typescript.js";
import { RECORDER } from "./name.js";

/** A property's key with its line. A spread has `true` for its key, and a computed key has `null`. */
export type Member = readonly [key: string | number | true | null, line: number];

/**
 * Passes each object, array and result of a call through the recorder, with its line. Every line stays where it is.
 * `{ a: 1 }` becomes `__helmgenOrigins.literal({ a: 1 }, "chart.ts", 7, [["a", 7]])`.
 */
export function withOrigins(source: string, file: string): string {
  const program = programOf(source, file);
  let [output, done] = ["", 0];
  const insert = (offset: number | null | undefined, text: string): void => {
    output += source.slice(done, offset ?? done) + text;
    done = offset ?? done;
  };

  const visit = (node: Node, parent?: Node): void => {
    // The bundler must see these as they are written.
    if (node.type === "ImportExpression" || node.type === "Decorator") return;
    const call = recording(node, file);
    const isSpread = node.type === "SpreadElement" && parent?.type === "ObjectExpression";
    if (isSpread) insert((node.start ?? 0) + "...".length, `${RECORDER}.spread(`);
    else if (call) insert(node.start, ` ${RECORDER}.${call.method}(`);
    for (const child of childrenOf(node)) visit(child, node);
    if (isSpread || call) insert(node.end, call ? `, ${JSON.stringify(call.args).slice(1, -1)})` : ")");
  };

  if (program) visit(program);
  return output + source.slice(done);
}

const lineOf = (node: Node): number => node.loc?.start.line ?? 0;

function recording(node: Node, file: string): { method: string; args: unknown[] } | undefined {
  switch (node.type) {
    case "ObjectExpression":
      return { method: "literal", args: [file, lineOf(node), node.properties.map(propertyOf)] };
    case "ArrayExpression":
      return { method: "literal", args: [file, lineOf(node), itemsOf(node.elements)] };
    case "TaggedTemplateExpression":
      return { method: "result", args: [file, lineOf(node)] };
    case "CallExpression": {
      const { callee } = node;
      if (callee.type === "Super") return undefined;
      return {
        method: "result",
        args: [file, lineOf(callee.type === "MemberExpression" ? callee.property : node)],
      };
    }
    default:
      return undefined;
  }
}

function propertyOf(property: Extract<Node, { type: "ObjectExpression" }>["properties"][number]): Member {
  if (property.type === "SpreadElement") return [true, lineOf(property)];
  const { key, computed } = property;
  const name = key.type === "Identifier" && !computed ? key.name : "value" in key ? String(key.value) : null;
  return [name, lineOf(property)];
}

/** How many items a spread gives is not known, so those after the last are counted from the end. */
function itemsOf(elements: readonly (Node | null)[]): Member[] {
  const isSpread = (element: Node | null): boolean => element?.type === "SpreadElement";
  const [first, last] = [elements.findIndex(isSpread), elements.findLastIndex(isSpread)];
  return elements.flatMap((element, index): Member[] => {
    const position = first < 0 || index < first ? index : index > last ? index - elements.length : null;
    return element ? [[position, lineOf(element)]] : [];
  });
}
