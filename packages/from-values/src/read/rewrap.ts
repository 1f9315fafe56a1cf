import { attributes, type Mapping, walk } from "@helmgen/core";

/** A break that only the width of the line explains: a sentence goes on, with a word that is no key or address. */
const SOFT_BREAK = /^(?:[A-Za-z(]|-- |@param ).* .*[\w,)`'"]$/;
const GOES_ON = /^[a-z(][^\s:]*(?: |$)/;
const YAML_ENTRY = /^[\w./-]+: /;

/** Hands the comments above values, and those that stand free, to the encoder to break into lines anew. */
export function rewrap(tree: Mapping): void {
  walk(tree, (node) => {
    if (!node.comment) return;
    const layout = { ...node.attributes?.layout, comment: undefined };
    node.set(attributes({ comment: joinProse(node.comment), wrap: undefined, layout }));
  });
}

function joinProse(text: string): string {
  const lines = text.split("\n");
  const pieces = lines.map((line, index) => {
    const previous = lines[index - 1];
    if (previous === undefined) return line;
    return SOFT_BREAK.test(previous) && !YAML_ENTRY.test(previous) && GOES_ON.test(line)
      ? ` ${line}`
      : `\n${line}`;
  });
  return pieces.join("");
}
