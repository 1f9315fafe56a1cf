import { type AnyNode, comment, type Modifier, mapping, type Path } from "@helmgen/core";
import { TemplateError } from "../errors.js";
import type { JsonSchema } from "../typing/schema.js";
import { commentedOut } from "./commented-out.js";
import { admitsNull, mayBeEmptied, orNull } from "./keywords.js";
import type { LostRule } from "./libraries/conversion.js";

/** One key of the values: its schema, and its node in values.yaml unless it has no default. */
export interface Declaration {
  readonly schema: JsonSchema;
  readonly required: boolean;
  readonly node: AnyNode | undefined;
  /** The notes and blank lines that an imported file has before the key. */
  readonly before?: readonly AnyNode[];
  /** The imported comment of a key without a node, which is written in place of its description. */
  readonly heading?: AnyNode | undefined;
}

/** What holds for a whole shape. */
export interface Declaring {
  /** The shape is of a named template's parameters, so no values.yaml supplies its defaults. */
  readonly ofParameters: boolean;
  /** Gathers the rules of libraries' schemas that JSON Schema cannot hold. */
  readonly lost: LostRule[];
}

const MAX_DEPTH = 100;

/** Refuses a shape that has no end. */
export function checkDepth(path: Path): void {
  if (path.length <= MAX_DEPTH) return;
  const reason = `the shape is nested more than ${MAX_DEPTH} levels deep, or contains itself`;
  throw new TemplateError("INVALID_SCHEMA", reason, { path: path.slice(0, 8) });
}

/** The start of a schema, since a description reads best at its top. */
export function described(description: string | undefined): JsonSchema {
  return description === undefined ? {} : { description };
}

/** A key that templates rely on is required. A list or open map is not, as it counts as empty when it is gone. */
export function settleNull(schema: JsonSchema, optional: boolean, tree: AnyNode | undefined): Declaration {
  const nullable = optional || mayBeEmptied(schema) || admitsNull(schema);
  return { schema: nullable ? orNull(schema) : schema, required: !nullable, node: tree };
}

/** An object of declared keys, which is closed unless `keywords` open it. */
export function assemble(
  children: ReadonlyMap<string, Declaration>,
  keywords: JsonSchema,
  modifiers: readonly Modifier[],
): Declaration {
  const tree = mapping();
  const required: string[] = [];
  const properties = Object.entries(keywords.properties ?? {});
  children.forEach((child, key) => {
    for (const aside of child.before ?? []) tree.append(aside);
    if (child.node) tree.add(key, child.node);
    else tree.append(...commentedOut(key, child.schema, child.heading));
    if (child.required) required.push(key);
    properties.push([key, child.schema]);
  });
  if (keywords.description) tree.set(comment(keywords.description));

  // Templates rely on the required keys, whatever a group's own `required` lists.
  const removable = (key: string): boolean =>
    children.get(key)?.node !== undefined && !required.includes(key);
  const all = [...new Set([...required, ...(keywords.required ?? []).filter((key) => !removable(key))])];
  const own = { type: "object", ...(all.length > 0 && { required: all }), additionalProperties: false };
  const { required: _, ...others } = keywords;
  const schema = Object.assign(described(keywords.description), own, others, {
    properties: Object.fromEntries(properties),
  });
  return { schema, required: !admitsNull(schema), node: tree.set(...modifiers) };
}
