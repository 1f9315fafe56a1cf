import { type AnyNode, attributes, comment, type Mapping, type Modifier } from "@helmgen/core";
import { type JsonSchema as GivenSchema, group, leaf, type Shape } from "@helmgen/template";
import { annotated, partOf } from "@helmgen/template/internal";
import { membersOf } from "../data.js";
import { FromValuesError } from "../errors.js";
import type { JsonSchema } from "../schema/json-schema.js";
import { toSchema } from "../schema/to-schema.js";
import { givenSchema } from "./given-schema.js";
import { type Declared, isPlainObject, treeOf } from "./tree.js";
import type { Inferred } from "./types.js";

const OPEN = { additionalProperties: true };
const NO_COMMENT = comment("");

/**
 * Declares values as a values.yaml does, by their defaults and `yaml` comments alone. Their schema is that of
 * `toSchema()`: every object is open, and every key may be removed. A `leaf()`, `group()` or schema among them is
 * declared as in `defineValues()`. `Hints` gives keys descriptions for hover, and types that their defaults do not show.
 *
 * With a `schema`, nothing is inferred: the values accept what it accepts, and any key that it does not require may be
 * null. An optional key of `Hints` declares a value that has no default.
 *
 * @example defineValues(inferred({ ...yaml`# Number of pods.`, replicas: 2, port: z.int().min(1).default(80) }))
 */
export function inferred<const Defaults extends object, Hints = unknown>(
  defaults: Defaults,
  schema?: GivenSchema,
): Inferred<Defaults, Hints>;
export function inferred(defaults: object, given?: GivenSchema): unknown {
  if (!isPlainObject(defaults))
    throw new FromValuesError("NOT_A_MAPPING", "inferred() takes a plain object of defaults");
  const declared: Declared = new Map();
  const tree = treeOf(defaults, [], declared) as Mapping;

  const shapeOf = (parent: AnyNode, { properties = {} }: JsonSchema, infers: boolean): Shape => {
    const entries: [string, object][] = [];
    let before: AnyNode[] = [];
    for (const [name, member] of membersOf(parent)) {
      if (typeof name !== "string") before.push(member);
      else {
        const schema = properties[name] as JsonSchema;
        const source = declarationOf(member, schema, infers);
        const { description } = schema;
        entries.push([name, annotated({ source, description, before, comments: commentsOf(member) })]);
        before = [];
      }
    }
    return Object.fromEntries(entries);
  };

  const declarationOf = (member: AnyNode, schema: JsonSchema, infers: boolean): unknown => {
    const source = declared.get(member);
    const part = partOf(source);
    if (part?.shape) return group(shapeOf(member, schema, false), part.schema, ...part.modifiers);
    if (source) return source;

    const isGroup = !("default" in schema);
    if (!infers) return isGroup ? shapeOf(member, schema, false) : member.clone().set(NO_COMMENT);
    // The description may come from a comment elsewhere in the file, and is not to be written again here.
    if (isGroup) return groupOf(member, schema, NO_COMMENT);
    return leaf({ ...schema, default: member }, NO_COMMENT);
  };

  const groupOf = (parent: AnyNode, schema: JsonSchema, comments: Modifier): unknown => {
    const { $schema: _, ...keywords } = schema;
    return group(shapeOf(parent, schema, true), { ...OPEN, ...keywords }, comments);
  };

  const schema = given ? givenSchema(given, tree, declared) : toSchema(tree);
  return groupOf(tree, schema, commentsOf(tree) ?? NO_COMMENT);
}

/** Sets the comments that a node has. Without one above it, a declaration's own description stays its comment. */
function commentsOf({ attributes: found }: AnyNode): Modifier | undefined {
  if (!found) return undefined;
  const { trailing, layout } = found;
  return attributes(layout && !layout.comment ? { trailing, layout } : found);
}
