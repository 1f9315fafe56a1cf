import { attributes, type Layout, type Mapping, mapping, walk } from "@helmgen/core";
import { isMap, isScalar, isSeq, type ParsedNode, type YAMLMap } from "yaml";
import { asidesOf, commentText } from "../comments.js";
import { inlineSpelling } from "../spell/spelling.js";
import { readMapping } from "./block.js";
import { CommentOwners } from "./comment-owners.js";
import { readFlow } from "./flow.js";
import type { Reader } from "./reader.js";
import { resolveScalar } from "./scalars.js";

/** Reads a whole file, of which `root` is the data. */
export function readRoot(reader: Reader, root: ParsedNode | undefined): Mapping {
  const owners = new CommentOwners(reader.source);
  if (!root || (isScalar(root) && resolveScalar(reader, root) === null)) {
    // A file without data has no `{}` either.
    const value: Layout["value"] = (now, place) =>
      place === "document" && now.kind === "mapping" && now.entries().length === 0 ? [""] : undefined;
    return withLayout(mapping(), owners.assignRest(), { value });
  }
  if (!isMap(root)) {
    const reason = `values are a mapping of keys to values, but this file holds ${isSeq(root) ? "a list" : "a single value"}`;
    throw reader.error("NOT_A_MAPPING", reason, root.range[0]);
  }
  if (root.flow) return readFlowRoot(reader, owners, root);

  const result = readMapping(reader, owners, root);
  for (const aside of asidesOf(owners.assignRest(), 0)) result.append(aside);
  return result;
}

function readFlowRoot(reader: Reader, owners: CommentOwners, root: YAMLMap.Parsed): Mapping {
  const { source } = reader;
  const [start, end] = root.range;
  const { free, own } = owners.assignUpTo(start, 0);
  const flow = readFlow(reader, root);
  owners.skipLineAt(end);
  const after = [...reader.commentsBetween(end, source.lineEnd(end), 0), ...owners.assignRest()];
  const below = after.length > 0 ? after.join("\n") : undefined;
  if (isJson(source.text.slice(start, end))) {
    walk(flow.node, (each) => each.set(attributes({ layout: undefined })));
    return withLayout(flow.node as Mapping, [...free, ...own], { below });
  }
  const inside = reader.commentsBetween(start, end, 0).join("\n") || undefined;
  const value = inlineSpelling(flow.spell, "", "document");
  return withLayout(flow.node as Mapping, [...free, ...own], { value, inside, below });
}

function withLayout(root: Mapping, above: readonly string[], layout: Layout): Mapping {
  if (above.length === 0) return root.set(attributes({ layout }));
  const text = above.join("\n");
  const comment = { text, means: commentText(text) };
  return root.set(attributes({ comment: comment.means, wrap: "verbatim", layout: { ...layout, comment } }));
}

/** JSON's quotes and braces are nobody's choice of style, so they are not kept. */
function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
