import type { AnyNode } from "@helmgen/core";
import { SEPARATOR } from "../inferred/members.js";
import { array, type Code, type Member, object, tagged } from "./code.js";
import { string } from "./literals.js";
import { surroundedChildren } from "./surroundings.js";
import type { Uses } from "./types.js";

/** The object that `inferred()` takes: a tree's data, with its comments spread between the keys. */
export function defaultsOf(tree: AnyNode, uses: Uses): Code {
  const comments = (lines: readonly string[]): Member[] => {
    if (lines.length > 0) uses.add("yaml");
    return byIndentation(lines).map((block) => ({ value: tagged("...yaml", block) }));
  };

  /** `inList` lets a small object share a line; otherwise each key has its own, as in the file. */
  const literal = (parent: AnyNode, inList: boolean): Code => {
    if (parent.kind === "scalar")
      return typeof parent.value === "string" ? string(parent.value) : String(parent.value);
    const { children, end } = surroundedChildren(parent, parent === tree);
    const isList = parent.kind === "list";
    const hasLines =
      end.length > 0 ||
      children.some(({ free, above, below }) => free.length + above.length + below.length > 0);

    const members: Member[] = [];
    let pending: readonly string[] = [];
    for (const { step, node, free, above, trailing, below } of children) {
      const wouldTouch = free.length > 0 ? free.at(-1) !== "" : pending.at(-1)?.startsWith("#");
      const keyLine = hasLines && !isList && /^\d+$/.test(String(step)) ? [`${step}:`] : [];
      const lines = pending.concat(free, wouldTouch ? [SEPARATOR] : [], above, keyLine);
      for (const member of comments(lines)) members.push(member);
      members.push({ name: isList ? undefined : String(step), value: literal(node, inList || isList) });
      if (trailing) {
        uses.add("yaml");
        members.push({ value: tagged("...yaml.trailing", [trailing]), endsLine: true });
      }
      pending = below;
    }
    const all = members.concat(comments([...pending, ...end]));
    const breaks = all.length > children.length || !(isList || inList);
    return isList ? array(all, breaks) : object(all, breaks ? "," : undefined);
  };

  return literal(tree, false);
}

/** Cuts lines where their indentation changes, as one `yaml` template has only one. */
function byIndentation(lines: readonly string[]): string[][] {
  const blocks: string[][] = [];
  let current: string | undefined;
  let nextText = 0;
  for (const [index, line] of lines.entries()) {
    while (nextText < index || lines[nextText] === "") nextText++;
    // A blank line stays in an indented block that goes on after it. Any other counts as not indented.
    const ahead = /^[ \t]*/.exec(lines[nextText] ?? "")?.[0];
    const indent = line === "" && ahead !== current ? "" : ahead;
    if (indent === current) blocks.at(-1)?.push(line);
    else blocks.push([line]);
    current = indent;
  }
  return blocks;
}
