import { type AnyNode, attributes, list, mapping, node, type Path } from "@helmgen/core";
import { isStandardSchema, partOf, toNode } from "@helmgen/template/internal";
import { asidesOf } from "../comments.js";
import { FromValuesError } from "../errors.js";
import { MAX_DEPTH, TOO_DEEP } from "../limits.js";
import { type CommentLines, commentAttributes } from "../verbatim.js";
import { contentsOf } from "./members.js";
import { isUnspread } from "./yaml.js";

/** The `leaf()`, `group()` or schema that a node stands for, where the module has one in place of a plain default. */
export type Declared = Map<AnyNode, unknown>;

/**
 * The tree that a file with these defaults and comments would give. `declared` is absent inside a list, where all is
 * data.
 */
export function treeOf(value: unknown, path: Path, declared?: Declared): AnyNode {
  if (path.length > MAX_DEPTH) throw new FromValuesError("TOO_DEEP", TOO_DEEP, { path: path.slice(0, 8) });
  if (isUnspread(value)) throw new FromValuesError("INVALID_VALUE", "write ... before yaml`…`", { path });
  if (Array.isArray(value) || isPlainObject(value)) return collectionOf(value, path, declared);
  const part = partOf(value);
  if (!part && !isStandardSchema(value)) return toNode(value, path);

  if (!declared) {
    const reason = "the items of a list are plain data; declare the whole list with leaf() or a schema";
    throw new FromValuesError("INVALID_VALUE", reason, { path });
  }
  const result = part?.shape ? collectionOf(part.shape, path, declared) : node(null);
  declared.set(result, value);
  return result;
}

/** Whether a value is an object literal of defaults. */
export function isPlainObject(value: unknown): value is object {
  if (typeof value !== "object" || value === null || partOf(value) || isStandardSchema(value)) return false;
  return Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;
}

function collectionOf(collection: object, path: Path, declared: Declared | undefined): AnyNode {
  const { members, end } = contentsOf(collection);
  const result = Array.isArray(collection) ? list() : mapping();
  for (const [index, { step, value, free, above, trailing, below }] of members.entries()) {
    const isItem = result.kind === "list";
    const child = isItem ? treeOf(value, [...path, index]) : treeOf(value, [...path, step], declared);
    // Free lines matter only to the schema, which looks at no key inside a list.
    const staysFree = !isItem && declared !== undefined;
    addComments(child, { above: staysFree ? above : free.concat(above), trailing, below });
    if (isItem) result.add(child);
    else {
      if (staysFree) for (const aside of asidesOf(free, 0)) result.append(aside);
      result.add(step, child);
    }
  }
  const closing = path.length === 0 ? end : end.map((line) => line && `  ${line}`);
  // A file of comments alone has them before its `{}`.
  addComments(result, path.length + members.length === 0 ? { above: closing } : { below: closing });
  return result;
}

/** Gives a node the comments that there are. Those `below` follow any that already end it. */
function addComments(to: AnyNode, { above = [], trailing = "", below = [] }: CommentLines): void {
  if (above.length === 0 && !trailing && below.length === 0) return;
  const ending = to.attributes?.layout?.below?.split("\n") ?? [];
  to.set(attributes(commentAttributes({ above, trailing, below: ending.concat(below) })));
}
